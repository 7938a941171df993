// The law: every input is valid under the generated schema. SEED and SETS choose other or more cases.
import { copyFileSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import t from 'tap'
import { generateSchema } from '../../dist/index.js'
import { python, scratchFolder } from '../support/fixtures.mjs'
import { errorsOf, lawful } from './support.mjs'

const FIRST_SEED = Number(process.env.SEED ?? 1)
const SETS = Number(process.env.SETS ?? 30)
/** Cycles of links that could lead an extension on without end, and a damaged chunk under data of any rank. */
const HARD_SEEDS = [4051, 12217]
const SEEDS = [...new Set([...Array.from({ length: SETS }, (_, n) => FIRST_SEED + n), ...HARD_SEEDS])]
const ON_BY_DEFAULT = ['merge', 'patterns', 'dimensions', 'defs', 'formats', 'enums', 'ties', 'required']
const CHANCES = { ranges: 0.5, storage: 0.4, exact: 0.15, allowAdditional: 0.15 }

const folder = scratchFolder()
const writer = readFileSync(new URL('random-files.py', import.meta.url), 'utf8')
const sets = JSON.parse(
  python(folder, `${writer}\nimport json\nprint(json.dumps([write_set(seed) for seed in [${SEEDS}]]))`),
)

function randomOptions(seed) {
  let state = Math.imul(seed, 0x9e3779b9)
  const random = () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32
  return {
    baseOf: random() < 0.5 ? 'oneOf' : 'anyOf',
    ...Object.fromEntries(ON_BY_DEFAULT.map((name) => [name, random() > 0.15])),
    ...Object.fromEntries(Object.entries(CHANCES).map(([name, chance]) => [name, random() < chance])),
  }
}

/** Inputs are read in the order of their names, so another order needs other names. */
function renamedInReverse(files) {
  return files.map((file, index) => {
    const copy = join(folder, `copy-${files.length - index}.h5`)
    copyFileSync(file, copy)
    return copy
  })
}

for (const [index, names] of sets.entries()) {
  const seed = SEEDS[index]
  t.test(`seed ${seed}`, async (t) => {
    const files = names.map((name) => join(folder, name))
    const options = randomOptions(seed)
    const schema = await lawful(t, files, options)
    const reversed = await generateSchema(renamedInReverse(files), options)
    t.strictSame([reversed, Object.keys(reversed)], [schema, Object.keys(schema)], 'order does not matter')

    const cut = 1 + (seed % (files.length - 1))
    const extend = await generateSchema(files.slice(0, cut), options)
    const extended = await lawful(t, files.slice(cut), { ...randomOptions(-seed), merge: true, extend })
    t.strictSame(errorsOf(extended, files.slice(0, cut)), [], 'the earlier files still pass')
  })
}
