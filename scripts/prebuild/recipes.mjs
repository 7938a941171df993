// How each library of a prebuild is made, in the order of building.
import { join } from 'node:path'
import { TARGETS } from './targets.mjs'

const off = (names) => Object.fromEntries(names.split(' ').map((name) => [name, 'OFF']))

/** For a library that is only a list of C files: see archive/CMakeLists.txt. */
const archive = (NAME, FILES, HEADERS, DEFINES = []) => ({
  isPlain: true,
  options: { NAME, FILES, HEADERS, DEFINES },
})

const BZIP2_FILES = ['blocksort', 'bzlib', 'compress', 'crctable', 'decompress', 'huffman', 'randtable']

/** Blosc's own pthreads for Windows would clash with MinGW's. */
const WITH_MINGW_THREADS = [
  ['blosc/blosc.c', '"win32/pthread.h"', '<pthread.h>'],
  ['blosc/blosc.c', '#include "win32/pthread.c"', ''],
]

const UDUNITS_FILES =
  'converter error formatter idToUnitMap parser prefix status systemMap unitAndId unitcore unitToIdMap ut_free_system xml'

/** It reads its database from memory, so the addon is whole wherever it is copied. */
const UDUNITS = {
  source: 'udunits',
  licence: /^COPYRIGHT/,
  embed: { folder: 'lib', extension: '.xml', header: 'embedded.h' },
  edits: [
    ['#include <expat.h>', '#include <expat.h>\n#include "embedded.h"'],
    ['readXml(ut_get_path_xml(path, &openError))', 'readXml("./udunits2.xml")'],
    ['file.fd = open(path, O_RDONLY);', 'const char* rest = embedded(path); file.fd = rest ? 0 : -1;'],
    [
      'read(file.fd, buf, sizeof(buf));',
      'strnlen(rest, sizeof(buf)); memcpy(buf, rest, nbytes); rest += nbytes;',
    ],
    ['(void)close(file.fd);', ''],
  ].map((edit) => ['lib/xml.c', ...edit]),
  ...archive(
    'udunits2',
    UDUNITS_FILES.split(' ').map((name) => `lib/${name}.c`),
    ['lib/udunits2.h', 'lib/converter.h'],
    '_GNU_SOURCE',
  ),
}

/** Debian's libaec has no CMake package, and libhdf5 1.14 looks for nothing else. 2.0 wants these very targets. */
const libaecPackage = (prefix) => `
  set(SZIP_INCLUDE_DIR "${prefix}/include")
  set(SZIP_LIBRARIES libaec::sz libaec::aec)
  set(SZIP_FOUND TRUE)
  foreach(name sz aec)
    add_library(libaec::\${name} STATIC IMPORTED GLOBAL)
    set_target_properties(libaec::\${name} PROPERTIES OUTPUT_NAME \${name} IMPORTED_LOCATION "${prefix}/lib/lib\${name}.a")
  endforeach()
`

function hdf5(target, prefix) {
  const { system, triple, debian } = TARGETS[target]
  return {
    source: 'hdf5',
    edits: [
      // With lazy binding, a plugin that lacks a symbol would load, and end the process at its first call.
      ['src/H5PLpkg.h', 'RTLD_LAZY', 'RTLD_NOW'],
      // 1.14.5 refuses the scale-offset chunks that it writes itself for values that need all their bits.
      ['src/H5Zscaleoffset.c', 'if (minbits >= p.size * 8)', 'if (minbits > p.size * 8)'],
    ],
    options: {
      ...off('HDF5_BUILD_TOOLS HDF5_BUILD_UTILS HDF5_BUILD_EXAMPLES HDF5_BUILD_HL_LIB HDF5_BUILD_CPP_LIB'),
      ...off('HDF5_ENABLE_ROS3_VFD HDF5_ENABLE_HDFS HDF5_ENABLE_MIRROR_VFD HDF5_ENABLE_SUBFILING_VFD'),
      ...off('HDF5_ENABLE_EMBEDDED_LIBINFO HDF5_ENABLE_ALL_WARNINGS'),
      HDF5_DISABLE_COMPILER_WARNINGS: 'ON',
      HDF5_ENABLE_Z_LIB_SUPPORT: 'ON',
      HDF5_ENABLE_ZLIB_SUPPORT: 'ON', // Its name from 2.0.
      ZLIB_LIBRARY: join(prefix, 'lib/libz.a'),
      HDF5_ENABLE_SZIP_SUPPORT: debian ? 'ON' : 'OFF',
      LIBAEC_PACKAGE_NAME: 'libaec',
      ...(system === 'Linux' && {
        H5_DEFAULT_PLUGINDIR: `/usr/lib/${triple}/hdf5/serial/plugins:/usr/local/hdf5/lib/plugin`,
      }),
    },
    packages: debian && { libaec: libaecPackage(prefix) },
  }
}

/**
 * `source` names a pinned source package, `folder` where its CMake project lies, and `licence` matches its files of
 * terms. `binary` names a package of Debian's whose archives go in as they are, and which Windows therefore
 * lacks.
 */
export function recipes(target, prefix) {
  const { processor, debian } = TARGETS[target]
  const zstdFiles = ['common/*.c', 'compress/*.c', 'decompress/*.c', 'decompress/*.S'].map(
    (files) => `lib/${files}`,
  )
  return [
    ...(debian ? [{ binary: 'libaec-dev' }, { binary: 'libstreamvbyte-dev' }] : []),
    { source: 'zlib', ...archive('z', '*.c', ['zlib.h', 'zconf.h'], 'HAVE_UNISTD_H') },
    {
      source: 'bzip2',
      ...archive(
        'bz2',
        BZIP2_FILES.map((name) => `${name}.c`),
        'bzlib.h',
      ),
    },
    { source: 'liblzf', ...archive('lzf', 'lzf_?.c', 'lzf.h', debian ? [] : ['_int64=long long']) },
    {
      source: 'lz4',
      licence: /^lib\/LICENSE/,
      ...archive('lz4', ['lib/lz4.c', 'lib/lz4hc.c'], ['lib/lz4.h', 'lib/lz4hc.h']),
    },
    {
      source: 'libzstd',
      licence: /^LICENSE/,
      ...archive('zstd', zstdFiles, ['lib/zstd.h', 'lib/zstd_errors.h']),
    },
    { source: 'libdeflate', options: off('LIBDEFLATE_BUILD_SHARED_LIB LIBDEFLATE_BUILD_GZIP') },
    { source: 'snappy', options: off('SNAPPY_BUILD_TESTS SNAPPY_BUILD_BENCHMARKS') },
    {
      source: 'c-blosc',
      licence: /^LICENSE(\.txt|S\/(BITSHUFFLE|FASTLZ))/,
      ...(!debian && { edits: WITH_MINGW_THREADS }),
      options: {
        ...off('BUILD_SHARED BUILD_TESTS BUILD_FUZZERS BUILD_BENCHMARKS DEACTIVATE_SNAPPY'),
        PREFER_EXTERNAL_LZ4: 'ON',
        PREFER_EXTERNAL_ZLIB: 'ON',
        PREFER_EXTERNAL_ZSTD: 'ON',
        ZLIB_LIBRARY: join(prefix, 'lib/libz.a'),
        DEACTIVATE_AVX2: processor === 'aarch64' ? 'ON' : 'OFF',
      },
    },
    {
      source: 'pcre2',
      licence: /^LICENCE/,
      options: { PCRE2_SUPPORT_JIT: 'ON', ...off('PCRE2_BUILD_PCRE2GREP PCRE2_BUILD_TESTS') },
    },
    hdf5(target, prefix),
    {
      source: 'zfp',
      licence: /^(LICENSE|NOTICE)$/,
      options: { ZFP_BIT_STREAM_WORD_SIZE: 8, ...off('BUILD_UTILITIES ZFP_WITH_OPENMP') },
    },
    {
      source: 'expat',
      folder: 'expat',
      options: off('EXPAT_BUILD_TOOLS EXPAT_BUILD_EXAMPLES EXPAT_BUILD_TESTS EXPAT_BUILD_DOCS'),
    },
    UDUNITS,
  ]
}
