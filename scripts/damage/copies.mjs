// Sound files, and copies of them in which a seed has damaged a few bytes.
import { execFileSync } from 'node:child_process'
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { PYTHON, scratchFolder } from '../../test/support/fixtures.mjs'
import { randomNumbers } from '../../test/support/random.mjs'
import { findChecksummed, setChecksum } from './checksums.mjs'

export function readOriginal(path) {
  const bytes = readFileSync(path)
  // Much of a small file is padding, so the damage goes beside bytes that are in use.
  const used = [...bytes.keys()].filter((place) => bytes[place] !== 0 && bytes[place] !== 255)
  return { name: basename(path), bytes, used, checksummed: findChecksummed(bytes) }
}

function writeWith(name) {
  const folder = scratchFolder()
  const script = fileURLToPath(new URL(name, import.meta.url))
  const printed = execFileSync(PYTHON, ['-B', script], { cwd: folder })
  const names = readdirSync(folder).sort()
  return { originals: names.map((file) => readOriginal(join(folder, file))), printed }
}

/** Returns the files, and a schema that asks for all that is in them. */
export function writeOriginals() {
  const { originals, printed } = writeWith('originals.py')
  return { originals, schema: JSON.parse(printed) }
}

export const writeStandardFiles = () => writeWith('standards.py').originals

export function damagedCopy(originals, seed) {
  const below = randomNumbers(seed)
  const { bytes: sound, used, checksummed } = originals[seed % originals.length]
  const bytes = Buffer.from(sound)
  if (below(40) === 0) return bytes.subarray(0, below(bytes.length))
  const keepsChecksumsRight = below(4) > 0
  for (let wounds = 1 + Math.max(0, below(6) - 3); wounds > 0; wounds--) {
    const place = Math.min(used[below(used.length)] + below(4), bytes.length - 4)
    const kind = below(4)
    if (kind === 0) bytes.fill(below(2) * 255, place, place + 4)
    else bytes[place] ^= kind === 1 ? 1 + below(255) : 1 << below(8)
    const around = checksummed.find(([start, end]) => place >= start && place < end)
    if (around && keepsChecksumsRight) setChecksum(bytes, around)
  }
  return bytes
}

/** Damage as disks and networks do it: a changed bit, or a run of zeros. No checksum is set anew. */
export function spoiltCopy(originals, seed) {
  const below = randomNumbers(seed)
  const { bytes: sound, used } = originals[seed % originals.length]
  const bytes = Buffer.from(sound)
  const place = Math.min(used[below(used.length)] + below(4), bytes.length - 1)
  if (below(3) > 0) bytes[place] ^= 1 << below(8)
  else bytes.fill(0, place, Math.min(place + 4 * 4 ** below(6), bytes.length))
  return bytes
}
