import { builtInNotes } from '../built-in-schemas.js'
import { Hdf5File } from '../hdf5/file.js'
import { recognise } from '../standards/note.js'
import { withRoot } from '../standards/open.js'
import type { Assessment } from './assessment.js'
import { ifReadable } from './observe/sample.js'
import type { ObserveSettings } from './observe/walk.js'

/** Of very many files, only so many are opened again for this. */
const FILES_LOOKED_AT = 16

/** The known standard that the files are of, if they are of one. */
export function standardOf(paths: readonly string[], settings: ObserveSettings): Assessment['standard'] {
  const open = { ...settings.open, group: settings.options.group }
  const detect = (path: string): string | undefined => {
    settings.onFile?.(path)
    return ifReadable(() => withRoot(Hdf5File, path, open, recognise))
  }
  const stride = Math.ceil(paths.length / FILES_LOOKED_AT)
  const [first = '', ...others] = paths.filter((_, index) => index % stride === 0)
  const name = detect(first)
  const note = name && builtInNotes().find((each) => each.name === name)
  if (!note || others.some((path) => detect(path) !== name)) return undefined
  const { title, needsDefinitions = false } = note
  const $ref = needsDefinitions ? `${name}.yaml` : `h5schema:${name}`
  return { name, title, needsImport: needsDefinitions, $ref }
}
