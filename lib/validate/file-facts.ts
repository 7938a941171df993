// What is known of one file beside its content: its standard, and what that brings along.
import { basename } from 'node:path'
import { builtInNotes, type StandardNote } from '../built-in-schemas.js'
import { cached, memoised } from '../cached.js'
import type { Context, Surroundings, TypeSystem } from '../expression/types.js'
import type { Hdf5File } from '../hdf5/file.js'
import type { OwnStandard } from '../policy/plan.js'
import type { StandardInfo } from '../report/types.js'
import type * as Standards from '../standards/index.js'
import { outsideFileExists } from './outside-file.js'
import type { CheckSettings } from './settings.js'

let loaded: typeof Standards | undefined

export const standards = (): typeof Standards =>
  (loaded ??= require('../standards/index.js') as typeof Standards)

const asMap = memoised((table: Readonly<Record<string, string>>) => new Map(Object.entries(table)))

/** Each part is worked out when it is first needed, so a plain schema pays for none. */
export class FileFacts implements Surroundings {
  /** The tables among the definitions that have been asked for. */
  readonly tablesUsed: NonNullable<StandardInfo['tables']> = []
  /** The standard that the file is checked against, if it is. */
  standard: Standards.Standard | undefined
  schemaTypes: TypeSystem | undefined
  readonly #tables = new Map<string, ReadonlyMap<string, string> | null>()
  #root: Context | undefined
  #told: { note: StandardNote | undefined } | undefined
  #typed: { note: StandardNote | undefined } | undefined

  constructor(
    private readonly file: Hdf5File,
    private readonly path: string,
    private readonly name: string,
    private readonly settings: CheckSettings,
  ) {}

  get filename(): string {
    return basename(this.name)
  }

  /** As the expressions of a standard's note see it. */
  get root(): Context {
    return (this.#root ??= { ...standards().rootIn(this.file, this.settings), surroundings: this })
  }

  /** The built-in standard that the file's content tells. */
  get told(): StandardNote | undefined {
    return (this.#told ??= { note: this.#recognise(builtInNotes()) }).note
  }

  /** The standard of that name, or else the first that the file's content tells. */
  find(name: string | undefined, own: readonly OwnStandard[]): StandardNote {
    const notes = own.map(({ note }) => note)
    if (name !== undefined) return notes.find((note) => note.name === name) ?? standards().noteOf(name)
    const note = this.#recognise(notes) ?? this.told
    if (!note) throw standards().unknownStandard(this.root)
    return note
  }

  schemaOf({ name }: StandardNote): Standards.Standard {
    const { definitions: folders, limits } = this.settings
    return standards().standardNamed(name, { file: this.file, folders, limits, isForFileAlone: true })
  }

  isOf(name: string): boolean {
    return this.standard?.note.name === name || this.told?.name === name
  }

  /** Those of the schema in use, or else those of the file's standard. */
  types(): TypeSystem | undefined {
    if (this.schemaTypes) return this.schemaTypes
    return (this.#typed ??= { note: this.told?.typeAttribute ? this.schemaOf(this.told).note : undefined })
      .note
  }

  table(name: string): ReadonlyMap<string, string> | undefined {
    return cached(this.#tables, name, () => this.#findTable(name) ?? null) ?? undefined
  }

  outsideFile(path: string): boolean | undefined {
    return outsideFileExists(path, this.path, this.settings.allowExternal)
  }

  #recognise(notes: readonly StandardNote[]): StandardNote | undefined {
    const name = standards().recognise(this.root, notes)
    return notes.find((note) => note.name === name)
  }

  #findTable(name: string): ReadonlyMap<string, string> | undefined {
    const { tables = {} } = (this.standard?.note.tables ? this.standard.note : this.types()) ?? {}
    const own = Object.hasOwn(tables, name) ? tables[name] : undefined
    if (own) return asMap(own)
    const { definitions } = this.settings
    const table =
      definitions.length > 0 &&
      standards()
        .tablesIn(definitions)
        .find((each) => each.name === name)
    if (!table) return undefined
    this.tablesUsed.push({
      name: table.title,
      ...(table.version !== undefined && { version: table.version }),
    })
    return table.entries()
  }
}
