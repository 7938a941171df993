// "Valid" means that the file can be read, and not only the parts that some rule asks about.
import type { Flaw } from '../hdf5/model.js'
import type { ValidationError } from '../report/types.js'
import { printable, quote } from '../text/printable.js'
import type { FindingLog } from './findings/log.js'
import type { Place } from './place.js'

/** A file up to this size is verified even if the list of errors is full, so that it is not called cut when it is not. */
const SMALL_FILE_BYTES = 2 ** 20

function errorFor({ path, attribute, unreadable, reason, isFault }: Flaw, root: string): ValidationError {
  const about = attribute === undefined ? '' : `attribute ${quote(attribute)}: `
  return {
    path: root === '/' && path !== '' ? path : root + path,
    ...(attribute !== undefined && { attribute }),
    keyword: 'unreadable',
    schemaPath: '#',
    message: about + printable(isFault ? unreadable : `not verified: ${unreadable}`),
    reason,
  }
}

/** Reads what the rules have left unread beneath the root. */
export function verifyIntegrity(root: Place, log: FindingLog): void {
  const { file, limits } = root.source
  const id = root.tryId()
  // A schema may speak of a link that leads nowhere.
  if (id === undefined) return
  const stopIfFull = (): void => log.spend(file.opened.size > SMALL_FILE_BYTES ? Infinity : 0)
  stopIfFull()
  file.verify(id, limits.maxDepth, (flaw) => {
    log.addUnreadable(flaw.id, errorFor(flaw, root.path), !flaw.isFault)
    stopIfFull()
  })
}
