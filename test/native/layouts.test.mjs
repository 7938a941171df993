// The layouts, filters and types that have a way of their own to be read give what libhdf5 and NumPy give.
import t from 'tap'
import { libraryInfo } from '../../dist/index.js'
import { scratchFolder } from '../support/fixtures.mjs'
import { expectAgreement } from './agreement.mjs'
import { SEED, writeCases } from './support.mjs'

const FAMILIES = [
  { title: 'chunks that are joined or cut up', family: 'chunk_sizes', files: 5, datasets: 8 },
  { title: 'edge chunks that end early', family: 'short_edges', files: 4, datasets: 20 },
  { title: 'filters that know the type', family: 'number_filters', files: 5, datasets: 50 },
  { title: 'strings and sequences in compounds', family: 'variable_parts', files: 8, datasets: 10 },
  { title: 'virtual datasets', family: 'virtual', files: 5, datasets: 30 },
]

for (const { title, family, files, datasets } of FAMILIES) {
  await t.test(title, async (t) => {
    const folder = scratchFolder()
    // libhdf5 2.2 refuses such chunks.
    const onlyFastPaths = family === 'short_edges' && !libraryInfo().hdf5.startsWith('1.')
    expectAgreement(t, folder, writeCases(folder, 'layouts.py', SEED, family, files, datasets), {
      onlyFastPaths,
    })
  })
}
