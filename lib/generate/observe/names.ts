// Strings that name objects of the file.
import { memoised } from '../../cached.js'
import type { Hdf5File } from '../../hdf5/file.js'
import type { Link } from '../../hdf5/model.js'
import { addExample, type Names } from '../merge/clues.js'
import { NAME_LISTS, type NameList } from '../ties/name-lists.js'
import { cellsOf, ifReadable, type Sample, sizeOf } from './sample.js'

const LONGEST_LIST = 1024
/** Up to this many links, a search is quicker than making a table. */
const FEW_LINKS = 16
/** Paths that mean the same to every reader: no empty part, no `.` or `..`, and nothing but plain text. */
const ODD_PATH = /^$|\/$|\/\/|(^|\/)\.\.?(\/|$)|\p{Cc}/u

/** A count or a flag written as text meets a numbered member by chance. */
const NUMERAL = /^\d+$/

const linksByName = memoised((links: readonly Link[]) => new Map(links.map((link) => [link.name, link])))

/** A dataset whose attribute repeats its own name refers to nothing. */
function namesAnother(file: Hdf5File, { holder: { links, path }, owner }: Sample, text: string): boolean {
  if (path === undefined || ODD_PATH.test(text) || NUMERAL.test(text)) return false
  const [first, next] = text.split('/', 2)
  const link =
    links.length > FEW_LINKS ? linksByName(links).get(first ?? '') : links.find(({ name }) => name === first)
  if (!link && first !== '') return false
  const target = link && next === undefined ? file.follow(link) : file.locate(link ? `${path}/${text}` : text)
  return target !== undefined && target !== owner.id
}

/** The names that the strings hold, if all name objects. Rules out the ways of listing them that do not fit. */
function findNames(names: Names, file: Hdf5File, sample: Sample, texts: string[]): string[] | undefined {
  const allNameOthers = (some: readonly string[]): boolean =>
    some.every((it) => namesAnother(file, sample, it))
  const areWhole = allNameOthers(texts)
  const [text] = sample.info.shape?.length === 0 ? texts : []
  const listed = new Map<NameList, string[]>()
  // Any list would have to name a member, or begin at the root.
  if (text !== undefined && (sample.holder.links.length > 0 || text.includes('/'))) {
    for (const list of NAME_LISTS) {
      const parts = list.namesIn(text)
      // A text that does not split has been looked up already.
      if (parts && (parts[0] === text ? areWhole : allNameOthers(parts))) listed.set(list, parts)
    }
  }
  const [found] = areWhole ? [texts] : listed.values()
  if (!found) return undefined
  names.areWhole &&= areWhole
  names.lists = names.lists.filter((list) => listed.has(list))
  return found
}

/** Notes whether the sample's strings name objects. Returns undefined once that is past hoping for. */
export function addNames(names: Names, file: Hdf5File, sample: Sample, number: number): Names | undefined {
  const { info } = sample
  const size = sizeOf(sample)
  if (size === 0 && info.shape) return names
  if (info.type.kind !== 'string' || !info.shape || size > LONGEST_LIST) return undefined
  if (names.missed.endsIn(number)) return names
  const found = ifReadable(() => findNames(names, file, sample, cellsOf(file, sample) as string[]))
  for (const name of found ?? []) addExample(names, name)
  ;(found ? names.found : names.missed).add(number)
  // One file that differs is worth knowing of, since a schema made from the others would fail it.
  return found || names.missed.soleFile !== undefined ? names : undefined
}
