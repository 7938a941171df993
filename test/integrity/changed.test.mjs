// A verdict must be about the file as it was at one moment.
import { join } from 'node:path'
import t from 'tap'
import { scratchFolder, writeFiles } from '../support/fixtures.mjs'
import { check, findingsOf, installCommandFilter } from './support.mjs'

const folder = scratchFolder()
const rewrite = (name) => `printf '\\\\211' | dd of=${name} conv=notrunc 2>/dev/null`

/** Reading its one chunk runs the command. */
const running = (command) => `
f.create_dataset('d', (1,), 'u1', compression=306, allow_unknown_filter=True).id.write_direct_chunk(
    (0,), b"""cd ${folder} && ${command}\\0x""")`

const CHANGED = {
  rewritten: running(rewrite('rewritten.h5')),
  longer: running('echo >> longer.h5'),
  cut: running('truncate -s 900 cut.h5'),
  backdated: running(
    `touch -r backdated.h5 time && ${rewrite('backdated.h5')} && touch -r time backdated.h5`,
  ),
}
const UNCHANGED = {
  moved: running('mv moved.h5 elsewhere.h5'),
  removed: running('rm removed.h5'),
  linked: running('ln linked.h5 again.h5'),
  sealed: running('chmod a-w sealed.h5'),
}
const files = writeFiles(
  {
    ...CHANGED,
    ...UNCHANGED,
    source: `f['d'] = [1]`,
    linking: `f['a'] = h5py.ExternalLink('source.h5', 'd')${running(rewrite('source.h5'))}`,
    raw: `f.create_dataset('a', data=[1], external=[('raw.bin', 0, 8)])${running(rewrite('raw.bin'))}`,
  },
  folder,
)
installCommandFilter()

t.test('a file that is written to while it is read gets no verdict', async (t) => {
  for (const name of Object.keys(CHANGED)) t.same(findingsOf(await check(files[name])), ['/ changed'], name)
  const invalid = await check(files.rewritten, { integrity: false }, { members: { d: { maximum: 0 } } })
  t.same(findingsOf(invalid), ['/ changed'], 'not even that it is invalid')
})

t.test('nor does one whose outside data is', async (t) => {
  const schema = { members: { a: { dtype: 'i8', assert: 'self[0] > 0' }, d: true } }
  for (const name of ['linking', 'raw'])
    t.same(findingsOf(await check(files[name], { allowExternal: [folder] }, schema)), ['/ changed'], name)
})

t.test('with swmr, changes are expected', async (t) => {
  t.same(findingsOf(await check(join(folder, 'longer.h5'), { swmr: true })), [])
})

t.test('moving a file, or changing who may read it, changes nothing', async (t) => {
  for (const name of Object.keys(UNCHANGED)) t.same(findingsOf(await check(files[name])), [], name)
})
