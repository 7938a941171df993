// Prints one list for the build systems: `config.mjs sources|includes|libraries [--cmake]`.
import { existsSync, readdirSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'
import { fail } from '../shell.mjs'
import { LIBRARIES, linkArguments, locate } from './libraries.mjs'

/** For a prebuild: the prefix that holds every library as a static archive. */
const ARCHIVES = process.env.H5SCHEMA_ARCHIVES
/** Each stands before those that it uses. */
const LINK_ORDER =
  'hdf5 blosc snappy zstd lz4 lzf bz2 streamvbyte deflate pcre2-8 sz aec z zfp udunits2 expat'.split(' ')

function sources() {
  return readdirSync(new URL('../../native', import.meta.url), { recursive: true })
    .map((path) => `native/${path.replaceAll('\\', '/')}`)
    .filter((path) => path.endsWith('.cpp') && !path.startsWith('native/fuzz/'))
    .sort()
}

function includes() {
  const addonApi = dirname(createRequire(import.meta.url).resolve('node-addon-api'))
  if (ARCHIVES) return [addonApi, join(ARCHIVES, 'include')]
  return [addonApi, ...wanted().flatMap((library) => required(library).includes)]
}

function libraries() {
  if (ARCHIVES) return LINK_ORDER.map((name) => join(ARCHIVES, `lib/lib${name}.a`)).filter(existsSync)
  return wanted().flatMap((library) => linkArguments(library, required(library)))
}

function wanted() {
  return LIBRARIES.filter((library) => !library.optional || locate(library))
}

function required(library) {
  return locate(library) ?? fail(missingMessage(wanted().filter((other) => !locate(other))))
}

function missingMessage(missing) {
  const headers = missing.map(({ header }) => header).join(', ')
  const packages = missing.map(({ debian }) => debian).join(' ')
  const { HDF5_DIR } = process.env
  return (
    `h5schema-native cannot be built: no ${headers}${HDF5_DIR ? ` (HDF5_DIR is ${HDF5_DIR})` : ''}.\n` +
    `On Debian or Ubuntu: sudo apt-get install pkg-config ${packages}\n` +
    'Other systems are in docs/install.md.'
  )
}

const [list, flag] = process.argv.slice(2)
const items = { sources, includes, libraries }[list]().map((item) => item.replaceAll('\\', '/'))
// gyp splits its input as a shell does.
console.log(flag === '--cmake' ? items.join(';') : items.map((item) => JSON.stringify(item)).join(' '))
