import { resolve } from 'node:path'

interface NodeGypBuild {
  resolve(root: string): string
}

/** Loads the compiled addon of the package at `root`, or the one that `H5SCHEMA_ADDON` names. */
export function loadBinary(root: string): unknown {
  const override = process.env.H5SCHEMA_ADDON
  try {
    return require(override ? resolve(override) : locate(root))
  } catch (cause) {
    throw loadFailure(cause as Error, override)
  }
}

function locate(root: string): string {
  // The system's loader cannot see into an Electron archive, so the addon and its libraries lie beside it.
  const unpacked = root.replace(/\.asar(?=[\\/]|$)/, '.asar.unpacked')
  return (require('node-gyp-build/node-gyp-build.js') as NodeGypBuild).resolve(unpacked)
}

function loadFailure(cause: Error, override: string | undefined): Error {
  const lines = [
    `cannot load the native addon on ${process.platform}-${process.arch}: ${cause.message.split('\n')[0]}`,
    ...(override
      ? ['H5SCHEMA_ADDON is set: correct it, or unset it to use the installed addon.']
      : remedies()),
  ]
  return Object.assign(new Error(lines.join('\n'), { cause }), { code: 'H5SCHEMA_ADDON_NOT_LOADED' })
}

const INSTALL_LIBRARIES: Partial<Record<NodeJS.Platform, string>> = {
  linux:
    'sudo apt-get install g++ make python3 pkg-config libhdf5-dev libdeflate-dev libpcre2-dev liblz4-dev libzstd-dev liblzf-dev libblosc-dev libbz2-dev libudunits2-dev libstreamvbyte-dev libaec-dev libzfp-dev',
  darwin: 'brew install pkgconf hdf5 libdeflate pcre2 lz4 zstd liblzf c-blosc udunits libaec zfp',
  win32:
    'vcpkg install hdf5 libdeflate pcre2 lz4 zstd liblzf blosc bzip2, build UDUNITS-2 into the installed tree, and set HDF5_DIR to it',
}

function remedies(): string[] {
  return [
    ...(process.versions.electron
      ? ['In an Electron app, list **/h5schema-native/** under asarUnpack.']
      : []),
    'To build it for this machine:',
    `  ${INSTALL_LIBRARIES[process.platform] ?? 'install libhdf5, libdeflate, PCRE2, LZ4, Zstandard, LibLZF, Blosc, bzip2 and UDUNITS-2'}`,
    '  npm rebuild h5schema-native    (in a clone: npm run build)',
    'Other systems are in docs/install.md of the package.',
  ]
}
