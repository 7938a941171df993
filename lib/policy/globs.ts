// Globs of rules, objects and files.
import { isAbsolute, relative, sep } from 'node:path'
import type picomatch from 'picomatch'
import { cached } from '../cached.js'

export type Test = (text: string) => boolean

/** The longest part that every match has. It spares most globs from being compiled at all. */
function literalIn(glob: string): string {
  if (/[[{(!\\]/.test(glob)) return ''
  return glob.split(/\/?[*?]+\/?/).reduce((longest, part) => (part.length > longest.length ? part : longest))
}

/** `*` stays within one part of a name, and `**` takes any number of parts. */
export function globTest(glob: string): Test {
  const literal = literalIn(glob)
  let compiled: Test | undefined
  const compile = (): Test => (require('picomatch') as typeof picomatch)(glob, { dot: true, windows: false })
  return (text) => text.includes(literal) && (compiled ??= compile())(text)
}

const bare = (glob: string): string => glob.replace(/^\.\/|\/$/g, '')
const withSlashes = (path: string): string => path.replaceAll(sep, '/')
const isWhole = (name: string): boolean => isAbsolute(name) || name.includes('://')

/** The name of a file, as each kind of glob sees it. */
export interface FileName {
  readonly whole: string
  readonly fromFolder: string
  /** The same without the steps that lead out of the folder, for a glob that begins with `**`. */
  readonly anywhere: string
}

/** A name that is no absolute path, as of bytes or a URL, is taken as it is. */
export function fileName(name: string, folder: string): FileName {
  const fromFolder = withSlashes(isAbsolute(name) ? relative(folder, name) : name)
  return { whole: withSlashes(name), fromFolder, anywhere: fromFolder.replace(/^(?:\.\.\/)+/, '') }
}

/** As in `.gitignore`, the glob of a folder matches all that lies in it. */
export function fileTest(written: string): (name: FileName) => boolean {
  const glob = bare(written)
  const test = globTest(glob)
  const form = isWhole(glob) ? 'whole' : glob.startsWith('**') ? 'anywhere' : 'fromFolder'
  return ({ [form]: name }) => {
    for (let end = name.length; end > 0; end = name.lastIndexOf('/', end - 1))
      if (test(name.slice(0, end))) return true
    return false
  }
}

const PIECE = 4

const piecesOf = (text: string): string[] =>
  Array.from({ length: text.length - PIECE + 1 }, (_, start) => text.slice(start, start + PIECE))

/** Finds the items whose globs match a file, without trying them all: each glob is filed under a few letters that it needs. */
export class FileIndex<Item> {
  readonly #byPiece = new Map<string, { place: number; test: (name: FileName) => boolean }[]>()

  /** An item with no globs is for every file. */
  constructor(
    private readonly items: readonly Item[],
    globsOf: (item: Item) => readonly string[] | undefined,
  ) {
    const crowd = (piece: string): number => this.#byPiece.get(piece)?.length ?? 0
    items.forEach((item, place) => {
      for (const glob of globsOf(item) ?? [undefined]) {
        const [piece = ''] = piecesOf(literalIn(bare(glob ?? ''))).sort(
          (one, other) => crowd(one) - crowd(other),
        )
        cached(this.#byPiece, piece, () => []).push({
          place,
          test: glob === undefined ? () => true : fileTest(glob),
        })
      }
    })
  }

  /** In the order of the items. */
  matching(name: FileName): Item[] {
    const places = new Set<number>()
    const text = name.whole.endsWith(name.fromFolder) ? name.whole : `${name.whole} ${name.fromFolder}`
    // A glob with too few letters is filed under none.
    for (const piece of [...piecesOf(text), ''])
      for (const { place, test } of this.#byPiece.get(piece) ?? []) if (test(name)) places.add(place)
    return [...places].sort((one, other) => one - other).map((place) => this.items[place] as Item)
  }
}

/** Remembers its answers, since a run asks about the same few rules again and again. */
export function ruleTest(glob: string): Test {
  const [test, answers] = [globTest(glob), new Map<string, boolean>()]
  return (rule) => cached(answers, rule, test)
}
