// Finds the C libraries that the addon links, for binding.gyp and CMakeLists.txt alike.
import { existsSync } from 'node:fs'
import { devNull } from 'node:os'
import { delimiter, join } from 'node:path'
import { output } from '../shell.mjs'

const WINDOWS = process.platform === 'win32'
const COMPILER = process.env.CXX ?? 'c++'

/** `modules` are pkg-config names; `name` is the library's own, tried under a prefix. The addon does without one that is `optional`. */
export const LIBRARIES = [
  { modules: ['hdf5', 'hdf5-serial'], header: 'hdf5.h', name: 'hdf5', debian: 'libhdf5-dev' },
  { modules: ['libzstd'], header: 'zstd.h', name: 'zstd', debian: 'libzstd-dev' },
  { modules: ['liblzf'], header: 'lzf.h', name: 'lzf', debian: 'liblzf-dev' },
  { modules: ['libdeflate'], header: 'libdeflate.h', name: 'deflate', debian: 'libdeflate-dev', embed: true },
  { modules: ['libpcre2-8'], header: 'pcre2.h', name: 'pcre2-8', debian: 'libpcre2-dev', embed: true },
  { modules: ['liblz4'], header: 'lz4.h', name: 'lz4', debian: 'liblz4-dev', embed: true },
  { modules: ['blosc'], header: 'blosc.h', name: 'blosc', debian: 'libblosc-dev' },
  { modules: ['bzip2'], header: 'bzlib.h', name: 'bz2', debian: 'libbz2-dev' },
  { modules: ['udunits'], header: 'udunits2.h', name: 'udunits2', debian: 'libudunits2-dev' },
  {
    modules: [],
    header: 'streamvbyte.h',
    name: 'streamvbyte',
    debian: 'libstreamvbyte-dev',
    embed: true,
    optional: true,
  },
  { modules: [], header: 'libaec.h', name: 'aec', debian: 'libaec-dev', optional: true },
  { modules: [], header: 'zfp.h', name: 'zfp', debian: 'libzfp-dev', optional: true },
]

/** Returns `{ includes, folders, names }`, or nothing if the library is not installed. */
export function locate(library) {
  const { HDF5_DIR, CMAKE_PREFIX_PATH = '' } = process.env
  // A libhdf5 that was asked for by name is never silently replaced by the system's.
  if (HDF5_DIR && library.header === 'hdf5.h') return underPrefix(library, HDF5_DIR)
  const prefixes = [HDF5_DIR, ...CMAKE_PREFIX_PATH.split(delimiter), '/opt/homebrew', '/usr/local', '/usr']
  return (
    library.modules.map(fromPkgConfig).find(Boolean) ??
    prefixes.map((prefix) => prefix && underPrefix(library, prefix)).find(Boolean)
  )
}

/** The static archive to link in place of the shared library, if there is one that can go into an addon. */
export function archiveOf(library, { folders, names }) {
  if (!library.embed || WINDOWS) return undefined
  const file = `lib${names[0]}.a`
  const candidates = [
    ...folders.map((folder) => join(folder, file)),
    output(COMPILER, [`-print-file-name=${file}`]),
  ]
  const archive = candidates.find((path) => path && existsSync(path))
  return archive && isPositionIndependent(archive) ? archive : undefined
}

/** The linker's arguments for one library. */
export function linkArguments(library, found) {
  const archive = archiveOf(library, found)
  if (archive) return [archive]
  const { folders, names } = found
  if (WINDOWS) return names.map((name) => join(folders[0] ?? '', `${name}.lib`))
  const searched = folders.flatMap((folder) => [`-L${folder}`, ...runPath(folder)])
  return [...searched, ...names.map((name) => `-l${name}`)]
}

// The loader already knows the system's folders, and each further one slows every start.
function runPath(folder) {
  return /^\/usr\/lib(64)?(\/[^/]+-linux-[^/]+(\/.*)?)?$/.test(folder) ? [] : [`-Wl,-rpath,${folder}`]
}

function isPositionIndependent(archive) {
  if (process.platform === 'darwin') return true
  const link = ['-shared', '-Wl,--whole-archive', archive, '-Wl,--no-whole-archive,--exclude-libs,ALL']
  return output(COMPILER, [...link, '-o', devNull]) !== undefined
}

function fromPkgConfig(module) {
  const flags = output(process.env.PKG_CONFIG ?? 'pkg-config', ['--cflags', '--libs', module])
  if (flags === undefined) return undefined
  const words = flags.split(/(?<!\\)\s+/).map((word) => word.replaceAll('\\ ', ' '))
  const after = (flag) => words.filter((word) => word.startsWith(flag)).map((word) => word.slice(2))
  return { includes: after('-I'), folders: after('-L'), names: after('-l') }
}

function underPrefix({ header, name }, prefix) {
  const headerFolders = ['', name, `lib${name}`].map((folder) => join(prefix, 'include', folder))
  const include = headerFolders.find((folder) => existsSync(join(folder, header)))
  if (!include) return undefined
  const folders = [join(prefix, 'lib'), join(prefix, 'lib64')].filter((folder) => existsSync(folder))
  // Naming /usr/include would upset the compiler's own order of search.
  return { includes: include === '/usr/include' ? [] : [include], folders, names: [name] }
}
