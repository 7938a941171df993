import type { Report } from '../../index.js'
import { failureReport } from '../../report/failure.js'
import { discover, type Found, skippedNote } from '../discover.js'
import { UsageError } from '../exit.js'
import { readPathList } from '../path-list.js'
import { isHdf5File, isNamedAsHdf5, statsOf } from '../sniff.js'

export interface Inputs {
  /** With none, each file is checked against its standard. */
  schema: string | undefined
  paths: string[]
  list: string | undefined
  /** `FILE SCHEMA` asks about one file, and searches no folder. */
  searchesFolders: boolean
}

export interface InputFlags {
  schema?: string
  filesFrom?: string
  /** Whether `--standard` or `--definitions` is given. */
  wantsStandard: boolean
}

/** A damaged or mistyped data file is still data, by its name. Anything else is taken for a schema. */
const looksLikeData = (path: string): boolean =>
  isHdf5File(path) || statsOf(path)?.isDirectory() === true || isNamedAsHdf5(path)

const looksLikeSchema = (path: string): boolean => /\.(json[c5]?|ya?ml)$/i.test(path) && !looksLikeData(path)

/** The last operand, unless all are data. */
function schemaAmong(operands: string[]): string | undefined {
  const last = operands.at(-1)
  if (last === undefined || !looksLikeData(last)) return last
  const misplaced = operands.find(looksLikeSchema)
  if (misplaced === undefined) return undefined
  throw new UsageError(
    statsOf(last)?.isDirectory()
      ? `${last} is a folder, not a schema; to search it, write validate -s ${misplaced} ${last}`
      : `the arguments are swapped: the HDF5 file comes first and the schema last, as in validate ${last} ${misplaced}`,
  )
}

export function splitOperands(operands: string[], flags: InputFlags): Inputs {
  const { schema: named, filesFrom: list, wantsStandard } = flags
  if (named !== undefined && isHdf5File(named))
    throw new UsageError(`-s takes the schema, but ${named} is an HDF5 file`)
  if (wantsStandard && (named !== undefined || operands.some(looksLikeSchema))) {
    throw new UsageError(
      '--standard and --definitions take the place of a schema; to add to a standard, write {"$ref": "h5schema:NAME"}',
    )
  }
  const last = named === undefined && !wantsStandard ? schemaAmong(operands) : undefined
  const paths = last === undefined ? operands : operands.slice(0, -1)
  if (paths.length === 0 && list === undefined) {
    throw new UsageError(
      last === undefined
        ? 'there is nothing to validate: name files or folders, or use --files-from'
        : `validate needs an HDF5 file, but got only ${last}${statsOf(last) ? '' : ', which does not exist'}`,
    )
  }
  return { schema: named ?? last, paths, list, searchesFolders: last === undefined }
}

async function* find({ schema, paths, list, searchesFolders }: Inputs): AsyncGenerator<Found> {
  const cause = `this is a folder, not an HDF5 file; to search it, name the schema with -s ${schema}`
  for (const path of paths) {
    if (searchesFolders || !statsOf(path)?.isDirectory()) yield* discover([path])
    else yield { kind: 'unreadable', path, cause, reason: 'not-hdf5' }
  }
  yield* discover(readPathList(list))
}

/** The reports of `validateMany`, and among them, each in its place, those of what the search could not read. */
export async function* reportsOf(
  inputs: Inputs,
  validateMany: (paths: AsyncIterable<string>) => AsyncIterable<Report>,
  warn: (message: string) => void,
): AsyncGenerator<Report> {
  const failures: { after: number; report: Report }[] = []
  async function* files(): AsyncGenerator<string> {
    let handedOver = 0
    for await (const found of find(inputs)) {
      if (found.kind === 'file') {
        handedOver++
        yield found.path
      } else if (found.kind === 'unreadable') {
        const { path, cause: message, reason } = found
        failures.push({ after: handedOver, report: failureReport(path, { message, reason }) })
      } else if (found.isSuspect) warn(skippedNote(found.path))
    }
  }

  let reported = 0
  for await (const report of validateMany(files())) {
    for (let next = failures[0]; next && next.after <= reported; next = failures[0]) {
      failures.shift()
      yield next.report
    }
    reported++
    yield report
  }
  yield* failures.map(({ report }) => report)
}
