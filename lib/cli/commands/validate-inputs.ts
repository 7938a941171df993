import { extname } from 'node:path'
import { isNamedAsHdf5 } from '../../hdf5/file-names.js'
import type { Input, Report } from '../../index.js'
import { isAddress, withoutSecrets } from '../../remote/address.js'
import { failureReport } from '../../report/failure.js'
import { checkStandardInput, type Exclude, type Found, search, STANDARD_INPUT } from '../discover.js'
import { UsageError } from '../exit.js'
import { readPathList } from '../path-list.js'
import { cannotBeSchema, isHdf5File, statsOf } from '../sniff.js'

export interface Inputs {
  /** With none, each file is checked against its standard. */
  schema: string | undefined
  paths: string[]
  list: string | undefined
  /** `FILE SCHEMA` asks about one file, and searches no folder. */
  searchesFolders: boolean
  /** What the search of a folder leaves out. A file that is named is always checked. */
  exclude?: Exclude | undefined
}

export interface InputFlags {
  schema?: string
  filesFrom?: string
  /** Whether `--standard` is given. */
  wantsStandard: boolean
}

const isNamedAsSchema = (path: string): boolean => /\.(json[c5]?|ya?ml)$/i.test(path)

/** A damaged, lost or mistyped data file is still data. */
function looksLikeData(path: string, others: string[] = []): boolean {
  if (isAddress(path)) return !isNamedAsSchema(withoutSecrets(path))
  if (path === STANDARD_INPUT) return true
  if (isHdf5File(path) || statsOf(path)?.isDirectory() || isNamedAsHdf5(path)) return true
  if (isNamedAsSchema(path)) return false
  const ending = extname(path)
  return (
    cannotBeSchema(path) ||
    (ending !== '' && others.some((other) => extname(other) === ending && isHdf5File(other)))
  )
}

const looksLikeSchema = (path: string): boolean => isNamedAsSchema(path) && !looksLikeData(path)

/** The last operand, unless all are data. */
function schemaAmong(operands: string[]): string | undefined {
  const last = operands.at(-1)
  if (last === undefined || !looksLikeData(last, operands)) return last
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
      '--standard takes the place of a schema; to add to a standard, write {"$ref": "h5schema:NAME"}',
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
  const schema = named ?? last
  if (schema !== undefined && isAddress(schema))
    throw new UsageError(`a schema is never fetched: download ${schema} and name the file`)
  checkStandardInput(paths, list)
  return { schema, paths, list, searchesFolders: last === undefined }
}

async function* find({ schema, paths, list, searchesFolders, exclude }: Inputs): AsyncGenerator<Found> {
  const cause = `this is a folder, not an HDF5 file; to search it, name the schema with -s ${schema}`
  for (const path of paths) {
    if (searchesFolders || !statsOf(path)?.isDirectory()) yield* search([path], exclude)
    else yield { kind: 'unreadable', path, cause, reason: 'not-hdf5' }
  }
  yield* search(readPathList(list), exclude)
}

/** The reports of `validateMany`, and among them, each in its place, those of what the search could not read. */
export async function* reportsOf(
  inputs: Inputs,
  validateMany: (inputs: AsyncIterable<Input>) => AsyncIterable<Report>,
): AsyncGenerator<Report> {
  const failures: { after: number; report: Report }[] = []
  async function* files(): AsyncGenerator<Input> {
    let handedOver = 0
    for await (const found of find(inputs)) {
      if (found.kind === 'unreadable') {
        const { path, cause: message, reason } = found
        failures.push({ after: handedOver, report: failureReport(path, { message, reason }) })
      } else if (found.kind === 'file' || found.isSuspect) {
        // Of a file that is HDF5 in name only, the worker tells what it is instead.
        handedOver++
        yield found.kind === 'file' ? found.input : found.path
      }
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
