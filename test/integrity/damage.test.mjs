// Damage where no rule looks: behind each codec, in each index, and in each kind of heap.
import { execFileSync } from 'node:child_process'
import { join } from 'node:path'
import t from 'tap'
import { objectionsOfH5py } from '../../scripts/damage/trial.mjs'
import { PYTHON, ROOT, scratchFolder } from '../support/fixtures.mjs'
import { check, findingsOf } from './support.mjs'

const folder = scratchFolder()
const places = JSON.parse(
  execFileSync(PYTHON, ['-B', join(ROOT, 'test/integrity/damage.py')], { cwd: folder }),
)

t.test('h5py reads each sound file, and no damaged one', async (t) => {
  const names = Object.keys(places)
  const refused = (ending) => {
    const objections = objectionsOfH5py(names.map((name) => join(folder, `${name}${ending}`)))
    return names.filter((_, index) => objections[index] !== '')
  }
  t.same(refused('.h5'), [])
  // netCDF needs the indexes by order of creation, but h5py does not.
  t.same(
    refused('-damaged.h5'),
    names.filter((name) => !name.startsWith('order-')),
  )
})

for (const [name, place] of Object.entries(places)) {
  t.test(name, async (t) => {
    for (const options of [{ threads: 1 }, { threads: 3 }]) {
      t.same(findingsOf(await check(join(folder, `${name}.h5`), options)), [])
      const report = await check(join(folder, `${name}-damaged.h5`), options)
      t.same([report.status, ...new Set(findingsOf(report))], ['error', `${place} damaged`])
    }
    t.same(findingsOf(await check(join(folder, `${name}.h5`), { fastPaths: false })), [])
  })
}
