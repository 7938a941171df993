import type { Slot } from '../merge/profile.js'
import { topDown } from '../merge/traverse.js'
import { observe, Observations, type ObserveSettings } from '../observe/walk.js'
import type { InferenceOptions } from '../options.js'
import { Evidence, Surprises } from '../weigh/evidence.js'
import { weigh } from '../weigh/index.js'
import { foldFamilies, haveLists, shareOverlaps } from './families.js'
import { describeOthers, Opener } from './open-groups.js'

export interface Inferred {
  root: Slot
  warnings: string[]
  surprises: Surprises
}

/**
 * `literal` claims all that the samples agree on. `weighed` claims what enough files support, and `open` also gives
 * up the names that keep changing.
 */
export type Reading = 'literal' | 'weighed' | 'open'

/** Reads some files, and finds the one format that they share. */
export function inferFormat(
  paths: readonly string[],
  settings: ObserveSettings,
  options: InferenceOptions,
  reading: Reading,
): Inferred {
  const observations = new Observations()
  for (const path of paths) observe(path, settings, observations)
  const all = new Evidence(paths.length)
  const surprises = new Surprises()
  const opener = new Opener(all)
  let foundLists: boolean | undefined
  const hasLists = (): boolean => (foundLists ??= haveLists(observations.root))
  for (const slot of topDown(observations.root)) {
    foldFamilies(slot, { all, hasLists })
    if (reading === 'open' && !options.allowAdditional) opener.consider(slot.current)
  }
  for (const slot of topDown(observations.root)) shareOverlaps(slot)
  opener.finish(surprises)
  const { root, visits, warnings } = observations
  for (const slot of topDown(root)) describeOthers(slot, all)
  if (reading !== 'literal') weigh(root, { options, all, visits, surprises })
  return { root, warnings, surprises }
}
