import { cached, memoised } from '../../cached.js'
import { kindsOf, looseSpellings } from '../keywords/dtype.js'
import { patternOf } from '../keywords/name-pattern.js'
import type { Forms } from '../merge/form.js'
import type { Member } from '../merge/profile.js'
import { childrenOf, profilesOf } from '../merge/traverse.js'

/** How many members and attributes beneath two siblings are compared. */
const OUTLINE_SIZE = 200

/** What may stand at each path beneath a member. The path of the member itself is empty. */
type Outline = Map<string, Set<string>>

/** Datasets side by side must agree in type: `int8` and `int16` are no series. Deeper down, its kind is enough. */
function addTraits(traits: Set<string>, forms: Forms | undefined, isSibling: boolean): void {
  forms?.forEach(({ dtype, shape }) => {
    for (const type of (isSibling ? undefined : kindsOf(dtype)) ?? looseSpellings(dtype))
      traits.add(`${shape?.length} ${type}`)
  })
}

function outlineOf(top: Member): Outline {
  const outline: Outline = new Map()
  const traitsAt = (path: string): Set<string> => cached(outline, path, () => new Set<string>())
  const queue: [string, Member][] = [['', top]]
  for (const [path, { slot, unopened }] of queue) {
    const traits = traitsAt(path)
    for (const kind of unopened) traits.add(kind)
    if (slot.group) traits.add('group')
    addTraits(traits, slot.dataset?.forms, path === '')
    addTraits(traits, slot.datatype?.forms, path === '')
    for (const { attributes } of profilesOf(slot))
      attributes.forEach(({ forms }, name) => addTraits(traitsAt(`${path}@${name}`), forms, false))
    if (queue.length >= OUTLINE_SIZE) continue
    for (const { member, label, pattern } of childrenOf(slot).slice(0, OUTLINE_SIZE - queue.length)) {
      queue.push([`${path}/${pattern ?? patternOf(label) ?? label}`, member])
    }
  }
  return outline
}

/** `wholly`: nothing may conflict. `mostly`: a few things deeper down may, as between the writers of two files. */
export type Likeness = 'wholly' | 'mostly'

// An outline is compared with those of many clusters.
const membersOf = memoised((outline: Outline) =>
  [...outline.keys()].filter((path) => /^\/[^/@]*$/.test(path)),
)
const attributesOf = memoised((outline: Outline) =>
  [...outline.keys()].filter((path) => path.startsWith('@')),
)
const kindsOfDataIn = memoised((outline: Outline) => {
  const traits = [...outline].flatMap(([path, some]) => (path.includes('@') ? [] : [...some]))
  return [...new Set(traits.filter((trait) => trait !== 'group').map((trait) => trait.split(' ')[1]))]
})

/** Groups that hold much the same names are one kind of thing, however different what lies further down. */
function haveLikeMembers(a: Outline, b: Outline): boolean {
  const [mine, theirs] = [membersOf(a), membersOf(b)]
  const common = mine.filter((path) => b.has(path)).length
  return common > 0 && 2 * common >= Math.max(mine.length, theirs.length)
}

/** So are groups with the very same attributes, whatever their members are called. */
function haveSameAttributes(a: Outline, b: Outline): boolean {
  const [mine, theirs] = [attributesOf(a), attributesOf(b)]
  return mine.length > 0 && mine.length === theirs.length && mine.every((path) => b.has(path))
}

/** And so are groups that hold nothing but data of one and the same kind. */
function haveOneKindOfData(a: Outline, b: Outline): boolean {
  const [mine, theirs] = [kindsOfDataIn(a), kindsOfDataIn(b)]
  return mine.length === 1 && theirs.length === 1 && mine[0] !== undefined && mine[0] === theirs[0]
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
