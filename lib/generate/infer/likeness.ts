import { cached } from '../../cached.js'
import { kindsOf, looseSpellings } from '../keywords/dtype.js'
import { patternOf } from '../keywords/name-pattern.js'
import type { Forms } from '../merge/form.js'
import type { Member } from '../merge/profile.js'
import { childrenOf } from '../merge/traverse.js'

/** How many members and attributes beneath two siblings are compared. */
const OUTLINE_SIZE = 200

/** What may stand at each path beneath a member. The path of the member itself is empty. */
type Outline = Map<string, Set<string>>

/** Datasets side by side must agree in type: `int8` and `int16` are no series. Deeper down, its kind is enough. */
function formTraits(forms: Forms | undefined, isSibling: boolean): string[] {
  return [...(forms?.values() ?? [])].flatMap(({ dtype, shape }) =>
    ((isSibling ? undefined : kindsOf(dtype)) ?? looseSpellings(dtype)).map(
      (type) => `${shape?.length} ${type}`,
    ),
  )
}

function outlineOf(top: Member): Outline {
  const outline: Outline = new Map()
  const note = (path: string, traits: readonly string[]): void => {
    const known = cached(outline, path, () => new Set<string>())
    for (const trait of traits) known.add(trait)
  }
  const queue: [string, Member][] = [['', top]]
  for (const [path, { slot, unopened }] of queue) {
    const { group, dataset, datatype } = slot
    const data = [dataset, datatype].flatMap((profile) => formTraits(profile?.forms, path === ''))
    note(path, [...unopened, ...data, ...(group ? ['group'] : [])])
    for (const profile of [group, dataset, datatype]) {
      for (const [name, { forms }] of profile?.attributes ?? [])
        note(`${path}@${name}`, formTraits(forms, false))
    }
    if (queue.length >= OUTLINE_SIZE) continue
    for (const { member, label, pattern } of childrenOf(slot).slice(0, OUTLINE_SIZE - queue.length)) {
      queue.push([`${path}/${pattern ?? patternOf(label) ?? label}`, member])
    }
  }
  return outline
}

/** `wholly`: nothing may conflict. `mostly`: a few things deeper down may, as between the writers of two files. */
export type Likeness = 'wholly' | 'mostly'

/** Groups that hold much the same names are one kind of thing, however different what lies further down. */
function haveLikeMembers(a: Outline, b: Outline): boolean {
  const [mine = [], theirs = []] = [a, b].map((outline) =>
    [...outline.keys()].filter((path) => /^\/[^/@]*$/.test(path)),
  )
  const common = mine.filter((path) => b.has(path)).length
  return common > 0 && 2 * common >= Math.max(mine.length, theirs.length)
}

/** So are groups with the very same attributes, whatever their members are called. */
function haveSameAttributes(a: Outline, b: Outline): boolean {
  const [mine = [], theirs = []] = [a, b].map((outline) =>
    [...outline.keys()].filter((path) => path.startsWith('@')),
  )
  return mine.length > 0 && mine.length === theirs.length && mine.every((path) => b.has(path))
}

/** And so are groups that hold nothing but data of one and the same kind. */
function haveOneKindOfData(a: Outline, b: Outline): boolean {
  const [mine, theirs] = [a, b].map((outline) => {
    const traits = [...outline].flatMap(([path, some]) => (path.includes('@') ? [] : [...some]))
    const kinds = new Set(traits.filter((trait) => trait !== 'group').map((trait) => trait.split(' ')[1]))
    return kinds.size === 1 ? [...kinds][0] : undefined
  })
  return mine !== undefined && mine === theirs
}

/** Groups must also have about half of their contents in common. */
function areAlike(a: Outline, b: Outline, likeness: Likeness): boolean {
  let common = 0
  for (const [path, traits] of a) {
    const others = b.get(path)
    if (!others) continue
    const agree = [...traits].some((trait) => others.has(trait))
    if (!agree && (likeness === 'wholly' || path === '')) return false
    if (agree && path !== '') common++
  }
  if (!a.get('')?.has('group')) return true
  if (likeness === 'wholly') return 4 * common >= a.size + b.size - 2
  const overlap = 2 * common >= Math.min(a.size, b.size) - 1 && 5 * common >= Math.max(a.size, b.size) - 1
  return overlap || [haveLikeMembers, haveSameAttributes, haveOneKindOfData].some((test) => test(a, b))
}

/** Past so many clusters, a member that fits none is left out, so that unlike members cost little time. */
const MOST_CLUSTERS = 64

/** Members that are like one of them, the most first. They come in an order that does not depend on the files'. */
export function clustersOf<Item extends { member: Member }>(
  items: readonly Item[],
  likeness: Likeness,
): Item[][] {
  const clusters: { outline: Outline; items: Item[] }[] = []
  for (const item of items) {
    const outline = outlineOf(item.member)
    const cluster = clusters.find((known) => areAlike(known.outline, outline, likeness))
    if (cluster) cluster.items.push(item)
    else if (clusters.length < MOST_CLUSTERS) clusters.push({ outline, items: [item] })
  }
  return clusters.map(({ items }) => items).sort((a, b) => b.length - a.length)
}
