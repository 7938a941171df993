// The tables that lie among the definitions, as `table(NAME)` gives them.
import { findTables, type Table } from './cf/tables.js'
import { definitionFiles, fingerprint } from './folder.js'

let last: { readonly folders: string; readonly state: string; readonly tables: Table[] } | undefined

/** They are read again only if one of them, or one of the folders, has changed. */
export function tablesIn(folders: readonly string[]): readonly Table[] {
  const stateOf = (tables: readonly Table[]): string =>
    fingerprint([...folders, ...tables.map(({ path }) => path)]).join()
  if (last?.folders !== folders.join() || last.state !== stateOf(last.tables)) {
    const tables = findTables(definitionFiles(folders))
    last = { folders: folders.join(), state: stateOf(tables), tables }
  }
  return last.tables
}
