// Strings that name objects of the file.
import { memoised } from '../../cached.js'
import type { Link } from '../../hdf5/model.js'
import { cellsOf, type Sample, sizeOf, type Visit } from './sample.js'

/** The ways to name objects: each string is a path, or one string lists members of the group at this expression. */
export type Naming = 'path' | 'parent' | 'parent.parent'

const MOST_STRINGS = 1024
/** A path that some reader might take otherwise, or a numeral, which meets a numbered member by chance. */
const NOT_A_NAME = /^\d*$|\/$|\/\/|(^|\/)\.\.?(\/|$)|\p{Cc}|[^\S ]/u

const linksByName = memoised((links: readonly Link[]) => new Map(links.map((link) => [link.name, link])))

/** A dataset whose attribute repeats its own name refers to nothing. */
function namesAnother(text: string, { source, owner, nearestGroup }: Visit): boolean {
  if (!nearestGroup || NOT_A_NAME.test(text)) return false
  const [first = '', next] = text.split('/', 2)
  const link = linksByName(nearestGroup.links).get(first)
  if (!link && first !== '') return false
  const path = link ? `${nearestGroup.path}/${text}` : text
  const target = link && next === undefined ? source.follow(link) : source.locate(path)
  return target !== undefined && target !== owner.id
}

/** The ways in which all of a sample's strings name objects. Throws `UnreadableError`. */
export function namingsOf(sample: Sample): Naming[] {
  const { info } = sample.content
  if (info.type.kind !== 'string' || !info.shape || sizeOf(info) > MOST_STRINGS) return []
  const areNames = (texts: readonly string[]): boolean => texts.every((it) => namesAnother(it, sample.visit))
  const texts = cellsOf(sample) as string[]
  const namings: Naming[] = areNames(texts) ? ['path'] : []
  const isOfDataset = sample.attribute !== undefined && sample.visit.owner.kind !== 'group'
  if (info.shape.length === 0 && areNames(texts[0]?.split(' ') ?? []))
    namings.push(isOfDataset ? 'parent.parent' : 'parent')
  return namings
}
