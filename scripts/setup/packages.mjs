// The system packages that each purpose needs, by their Debian names.
import { existsSync } from 'node:fs'
import { PYTHON } from '../../test/support/fixtures.mjs'
import { LIBRARIES, locate } from '../native/libraries.mjs'
import { fail, onPath, output, run } from '../shell.mjs'
import { PACKAGE_DATABASE, whenStale } from './stamp.mjs'

const command =
  (...names) =>
  () =>
    names.some(onPath)
const python = (code) => () => output(PYTHON, ['-c', code]) !== undefined
const filterPlugin = (id) => python(`import h5py; assert h5py.h5z.filter_avail(${id})`)
const installed = (name) => () =>
  !onPath('dpkg-query') || output('dpkg-query', ['-W', '-f=${db:Status-Status}', name]) === 'installed'
const onLinux = (isPresent) => () => process.platform !== 'linux' || isPresent()

const NEEDS = {
  build: {
    'g++': onLinux(command('c++')),
    cmake: command('cmake'),
    'ninja-build': onLinux(command('ninja', 'make')),
    'pkg-config': onLinux(command('pkg-config')),
    ...Object.fromEntries(LIBRARIES.map((library) => [library.debian, () => locate(library)])),
  },
  bench: {
    'python3-h5py': python('import h5py'),
    'python3-netcdf4': python('import netCDF4'),
    'python3-pandas': python('import pandas'),
  },
  test: {
    'python3-h5py': python('import h5py'),
    'python3-netcdf4': python('import netCDF4'),
    'hdf5-filter-plugin': filterPlugin(32004),
    'hdf5-filter-plugin-blosc-serial': filterPlugin(32001),
    'hdf5-filter-plugin-zfp-serial': filterPlugin(32013),
    'libvbz-hdf-plugin0': installed('libvbz-hdf-plugin0'),
    bitshuffle: filterPlugin(32008),
    zstd: command('zstd'),
    'redis-server': command('redis-server'),
    chromium: command('chromium', 'chromium-browser', 'google-chrome'),
  },
  pack: {
    'g++': command('c++'),
    cmake: command('cmake'),
    'ninja-build': command('ninja'),
    make: command('make'),
    python3: command('python3', 'python'),
    'xz-utils': command('xz'),
  },
  'linux-x64': {
    'g++-x86-64-linux-gnu': command('x86_64-linux-gnu-g++'),
  },
  'linux-arm64': {
    'g++-aarch64-linux-gnu': command('aarch64-linux-gnu-g++'),
  },
  'win32-x64': {
    'g++-mingw-w64-x86-64-posix': command('x86_64-w64-mingw32-g++-posix'),
  },
  emulate: {
    'qemu-user': command('qemu-aarch64'),
    wine: command('wine'),
    wine64: installed('wine64'),
  },
  ci: {
    ccache: command('ccache'),
    'clang-format': command('clang-format'),
    'clang-tidy': command('clang-tidy'),
    git: command('git'),
    'python3-pyflakes': python('import pyflakes'),
    shellcheck: command('shellcheck'),
  },
}

export function missingPackages(purposes) {
  const needs = Object.assign({}, ...purposes.map((purpose) => NEEDS[purpose]))
  return Object.keys(needs).filter((name) => !needs[name]())
}

/** Installs what is missing, or says how to and ends the process. */
export function installPackages(purposes) {
  const inputs = [PACKAGE_DATABASE, 'scripts/setup', 'scripts/native']
  whenStale({ name: purposes.join('-'), inputs }, () => {
    const missing = missingPackages(purposes)
    if (missing.length > 0) install(missing)
  })
}

function install(names) {
  if (!existsSync(PACKAGE_DATABASE) || !onPath('apt-get')) {
    fail(
      `Install your system's equivalents of these Debian packages (see docs/install.md):\n  ${names.join(' ')}`,
    )
  }
  const installation = ['install', '-y', '--no-install-recommends', ...names]
  const isRoot = process.getuid() === 0
  if (!isRoot && output('sudo', ['-n', 'true']) === undefined) {
    fail(
      'Some system packages are missing. Run this, then try again:\n' +
        `  sudo apt-get update && sudo apt-get ${installation.join(' ')}`,
    )
  }
  console.error(`Installing ${names.join(', ')}`)
  const [program, ...apt] = [
    ...(isRoot ? [] : ['sudo', '-n']),
    ...['env', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', '-o', 'DPkg::Lock::Timeout=300'],
  ]
  // An unrelated source that is out of reach fails the update; the installation shows whether that matters.
  output(program, [...apt, 'update'])
  run(program, [...apt, ...installation])
}
