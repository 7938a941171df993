// How far to trust a schema: each file is left out of the observations, and held against what the rest then claim.
// Every sample fits the claims made from it, so a file need only be left out where it alone shows something.
import type { Assessment } from './assessment.js'
import type { Draft } from './draft.js'
import type { Evidence } from './evidence.js'
import { holdsFor } from './keywords/contains.js'
import { globOf } from './keywords/name-pattern.js'
import type { Count, Tally } from './merge/count.js'
import { entriesOf, topDown } from './merge/entries.js'
import type { Groups, Objects, Slot } from './merge/slot.js'
import type { Variant, Variants } from './merge/variant.js'
import { nameCountsOf } from './siblings.js'
import { describeVariants } from './write/data.js'
import { isOpen, isRequired, minMembersOf } from './write/object.js'

const FEWEST_FILES = 3
/** Where more files than this each bring a name of their own, the rest leave room for it. */
const MOST_NEWCOMERS = 8

/** Something that a file has, and that a schema made from the others refuses. */
export interface Misfit {
  readonly file: number
  /** A keyword, or a word for several. */
  readonly what: string
  readonly slot: Slot
  readonly attribute?: string | undefined
}

const WORDS: Record<string, string> = {
  dtype: 'type',
  shape: 'shape',
  format: 'format',
  axes: 'axes',
  storage: 'storage',
}

const onlyFilesOf = (counts: Iterable<Count>): number[] =>
  [...counts].flatMap(({ onlyFile }) => onlyFile ?? [])

function unusualFilesOf({ dtypes, storages, namings, scales = [], values, lengths }: Variant): number[] {
  const tallies: (Tally<unknown> | undefined)[] = [dtypes, storages, namings, ...scales]
  for (const { texts, range } of values) tallies.push(texts?.formats, texts?.distinct, range?.nonFinite)
  return [
    ...tallies.flatMap((tally) => onlyFilesOf(tally?.values() ?? [])),
    ...values.flatMap(({ range }) => range?.outliers ?? []),
    ...lengths.flatMap((column) => column.outliers.filter((file) => column.agreed(file) !== undefined)),
  ]
}

type Found = Generator<[file: number, what: string]>

function* misfitsInData({ sorted: all }: Variants, evidence: Evidence): Found {
  for (const file of new Set(all.flatMap(unusualFilesOf))) {
    const others = evidence.without(file)
    const claims = describeVariants(
      all.filter(({ count }) => others.has(count)),
      others,
    )
    for (const seen of claims.length > 0 ? describeVariants(all, evidence.literally()) : []) {
      const broken = claims
        .filter(({ shape }) => shape?.length === seen.shape?.length)
        .map((claim) => Object.keys(claim).find((it) => !holdsFor(it as keyof Draft, claim, seen)))
      if (!broken.includes(undefined)) yield [file, broken[0] ? (WORDS[broken[0]] ?? 'values') : 'rank']
    }
  }
}

/** A file lacks a name that the others require, or has one that they leave no room for. */
function* misfitsInNames(
  owner: Objects,
  listed: Count[],
  namesIn: (others: Evidence) => Count[],
  what: string,
  evidence: Evidence,
): Found {
  for (const count of listed) {
    const file = count.onlyFileMissingFrom(owner.count)
    if (file !== undefined && isRequired(count, owner, evidence.without(file))) yield [file, what]
  }
  const newcomers = new Set(onlyFilesOf([...listed, ...namesIn(evidence)]))
  for (const file of newcomers.size <= MOST_NEWCOMERS ? newcomers : []) {
    const others = evidence.without(file)
    const names = namesIn(others)
    if (!isOpen(owner, names, others) && names.some((count) => !others.has(count))) yield [file, what]
  }
}

function* misfitsInGroup(slot: Slot, group: Groups, evidence: Evidence): Found {
  const members = Array.from(group.members.values(), ({ count }) => count)
  yield* misfitsInNames(group, members, (others) => nameCountsOf(group, others), 'members', evidence)
  for (const file of group.sizes.outliers)
    if (minMembersOf(group, entriesOf(slot), evidence.without(file)) > group.sizes.least())
      yield [file, 'number of members']
}

function* misfitsAt(slot: Slot, evidence: Evidence): Generator<Misfit> {
  const here = (found: Found, attribute?: string): Misfit[] =>
    Array.from(found, ([file, what]) => ({ file, what, slot, attribute }))
  for (const owner of slot.objects) {
    const file = owner.count.onlyFile
    if (file !== undefined && slot.objects.some(({ count }) => count.onlyFile !== file))
      yield { file, what: 'kind', slot }
    if (file !== undefined) continue
    if ('variants' in owner) yield* here(misfitsInData(owner.variants, evidence))
    else if (!owner.isDamaged) yield* here(misfitsInGroup(slot, owner, evidence))
    const counts = Array.from(owner.attributes.values(), ({ count }) => count)
    // Only a dataset's attributes are closed.
    yield* here(
      misfitsInNames(owner, counts, () => (owner === slot.dataset ? counts : []), 'attributes', evidence),
    )
    for (const [name, { variants, isDamaged }] of owner.attributes)
      if (!isDamaged) yield* here(misfitsInData(variants, evidence), name)
  }
}

/** `brokenTies`: what the search for ties has found by leaving a file out. */
export function assessTrust(
  root: Slot,
  files: readonly string[],
  evidence: Evidence,
  brokenTies: readonly Misfit[],
): Assessment {
  if (files.length < FEWEST_FILES) return { files: files.length, varied: [] }
  const paths = new Map([[root, evidence.options.group]])
  const varied = new Map<number, string>()
  const note = ({ file, what, slot, attribute }: Misfit): void => {
    if (!varied.has(file))
      varied.set(file, `the ${what} of ${paths.get(slot)}${attribute === undefined ? '' : `@${attribute}`}`)
  }
  for (const slot of topDown(root)) {
    if (!slot.isDamaged) for (const misfit of misfitsAt(slot, evidence)) note(misfit)
    for (const { keyword, key, member } of entriesOf(slot)) {
      const name = keyword === 'patternMembers' ? globOf(key) : key
      if (!paths.has(member.slot)) paths.set(member.slot, `${paths.get(slot)?.replace(/\/$/, '')}/${name}`)
    }
  }
  brokenTies.forEach(note)
  return {
    files: files.length,
    passing: files.length - varied.size,
    varied: [...varied].sort(([a], [b]) => a - b).map(([file, what]) => ({ file: files[file] ?? '', what })),
  }
}
