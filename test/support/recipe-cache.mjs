// Python takes most of the tests' time, and CI runs them on four builds. So what a recipe wrote is kept.
import {
  cpSync,
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { basename, join } from 'node:path'
import { CACHE, sha256 } from '../../scripts/prebuild/cache.mjs'

const SHELF = join(CACHE, 'fixtures')
const MOST_BYTES = 2 ** 27

/**
 * Calls `write`, which fills the empty `folder` and returns a text, or else copies what it made for an equal `recipe`.
 * The recipe must hold all that the result depends on.
 */
export function writeOnce(folder, recipe, write) {
  if (readdirSync(folder).length > 0) return write()
  const kept = join(SHELF, sha256(JSON.stringify(recipe)))
  if (existsSync(kept)) {
    cpSync(join(kept, 'files'), folder, { recursive: true })
    return readFileSync(join(kept, 'text'), 'utf8')
  }
  const text = write()
  if (!text.includes(basename(folder)) && canBeCopied(folder)) keep(folder, text, kept)
  return text
}

/** A copy would lose links and holes, and would still name the folder that it came from. */
function canBeCopied(folder) {
  let bytes = 0
  return readdirSync(folder, { recursive: true }).every((name) => {
    const stats = lstatSync(join(folder, name))
    if (stats.isDirectory()) return true
    if (!stats.isFile() || stats.nlink > 1 || (bytes += stats.size) > MOST_BYTES) return false
    return !readFileSync(join(folder, name)).includes(basename(folder))
  })
}

function keep(folder, text, kept) {
  mkdirSync(SHELF, { recursive: true })
  const draft = mkdtempSync(`${kept}-`)
  cpSync(folder, join(draft, 'files'), { recursive: true })
  writeFileSync(join(draft, 'text'), text)
  try {
    renameSync(draft, kept)
  } catch {
    rmSync(draft, { recursive: true }) // Another test kept the same first.
  }
}
