import { createReadStream } from 'node:fs'
import { causeOf, UsageError } from './exit.js'
import { isHdf5File } from './sniff.js'

const LONGEST_PATH = 2 ** 16

/** In a list, a dash is a file's name. */
const asPath = (line: string): string => (line === '-' ? './-' : line)

async function* chunksOf(list: string): AsyncGenerator<string> {
  try {
    yield* list === '-' ? process.stdin.setEncoding('utf8') : createReadStream(list, 'utf8')
  } catch (error) {
    throw new UsageError(`cannot read the list ${list}: ${causeOf(error)}`)
  }
}

/**
 * The paths of `--files-from`, read only as fast as they are used. They stand one a line, or end in NUL as
 * `find -print0` writes them.
 */
export async function* readPathList(list: string | undefined): AsyncGenerator<string> {
  if (list === undefined) return
  if (isHdf5File(list))
    throw new UsageError(`--files-from takes a list of paths, but ${list} is an HDF5 file`)
  let rest: string | undefined
  let endsInNul = false
  for await (const chunk of chunksOf(list)) {
    if (rest === undefined && /^\ufffd{2}[^]\0/.test(chunk)) {
      throw new UsageError(`the list ${list} is UTF-16; save it as UTF-8`)
    }
    endsInNul ||= chunk.includes('\0')
    const paths = (rest === undefined ? chunk.replace(/^\ufeff/, '') : rest + chunk).split(
      endsInNul ? '\0' : /\r?\n/,
    )
    rest = paths.pop() ?? ''
    if (rest.length > LONGEST_PATH) throw new UsageError(`the list ${list} has a line too long to be a path`)
    yield* paths.filter(Boolean).map(asPath)
  }
  if (rest) yield asPath(rest)
}
