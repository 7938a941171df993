// Builds libhdf5 and the codecs as static archives under one prefix, and again only what has changed.
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { fail, onPath, output, ROOT, run } from '../shell.mjs'
import { CACHE, emptyFolder, sha256 } from './cache.mjs'
import { cmake, configureAndBuild } from './cmake.mjs'
import { binaryPackage, sourceTarball } from './debian.mjs'
import { recipes } from './recipes.mjs'
import { TARGETS, tool, toolchain } from './targets.mjs'

const PLAIN_PROJECT = join(ROOT, 'scripts/prebuild/archive')

function commonOptions(target, prefix, work) {
  // Sections let the linker drop the encoders; the map keeps this machine's paths out of the binary.
  const flags = `-O2 -DNDEBUG -ffunction-sections -fdata-sections -ffile-prefix-map=${work}=.`
  return {
    ...toolchain(target, prefix),
    ...(onPath('ccache') && { CMAKE_C_COMPILER_LAUNCHER: 'ccache', CMAKE_CXX_COMPILER_LAUNCHER: 'ccache' }),
    CMAKE_C_FLAGS_RELEASE: flags,
    CMAKE_CXX_FLAGS_RELEASE: flags,
    CMAKE_INSTALL_PREFIX: prefix,
    CMAKE_INSTALL_LIBDIR: 'lib',
    CMAKE_POSITION_INDEPENDENT_CODE: 'ON',
    BUILD_SHARED_LIBS: 'OFF',
    BUILD_TESTING: 'OFF',
  }
}

function keepLicence(prefix, name, files) {
  // A library is never shipped without its terms.
  if (files.length === 0) fail(`Found no licence for ${name}.`)
  mkdirSync(join(prefix, 'licences'), { recursive: true })
  writeFileSync(
    join(prefix, 'licences', `${name}.txt`),
    files.map((file) => readFileSync(file, 'utf8')).join('\n'),
  )
}

/** Writes a C header, whose `embedded("./NAME")` is the text of that file of `folder`. */
function embedFiles(source, { folder, extension, header }) {
  const names = readdirSync(join(source, folder)).filter((name) => name.endsWith(extension))
  const lookups = names.sort().map((name) => {
    const bytes = [...readFileSync(join(source, folder, name))]
    const literal = bytes.map((byte) => `\\${byte.toString(8)}`).join('')
    return `  if (strcmp(path, "./${name}") == 0) return "${literal}";\n`
  })
  const code = `static const char* embedded(const char* path) {\n${lookups.join('')}  return NULL;\n}\n`
  writeFileSync(join(source, folder, header), code)
}

function buildSource(recipe, tarball, { target, prefix, work }) {
  const { isPlain, options, edits = [], packages = {}, licence = /^(LICENSE|COPYING)/ } = recipe
  const [source, build] = ['source', 'build'].map((name) => emptyFolder(join(work, name)))
  run('tar', ['-xf', tarball, '-C', source, '--strip-components=1', '--no-same-owner'])
  for (const [path, before, after] of edits) {
    writeFileSync(join(source, path), readFileSync(join(source, path), 'utf8').replaceAll(before, after))
  }
  if (recipe.embed) embedFiles(source, recipe.embed)
  for (const [name, text] of Object.entries(packages))
    writeFileSync(join(prefix, `${name}-config.cmake`), text)
  const variables = { ...commonOptions(target, prefix, work), ...options, SOURCE: source }
  configureAndBuild(isPlain ? PLAIN_PROJECT : join(source, recipe.folder ?? ''), build, variables)
  cmake(['--install', build])
  const terms = readdirSync(source, { recursive: true }).filter((name) => licence.test(name))
  keepLicence(
    prefix,
    recipe.source,
    terms.map((name) => join(source, name)),
  )
}

function unpackBinary({ binary }, deb, { target, prefix, work }) {
  const { triple, debian } = TARGETS[target]
  run('dpkg-deb', ['--extract', deb, emptyFolder(work)])
  cpSync(join(work, 'usr/include'), join(prefix, 'include'), { recursive: true })
  cpSync(join(work, 'usr/lib', triple), join(prefix, 'lib'), {
    recursive: true,
    filter: (path) => !path.includes('.so'),
  })
  // A development package may leave its terms to the one with the shared library.
  const terms = join(work, 'usr/share/doc', binary, 'copyright')
  if (!existsSync(terms)) {
    const [runtime] = output('dpkg-deb', ['--field', deb, 'Depends']).split(' ')
    run('dpkg-deb', ['--extract', binaryPackage(runtime, debian), work])
  }
  keepLicence(prefix, binary.replace('-dev', ''), [terms])
}

/** Returns the prefix, which has `include/`, `lib/` and `licences/`. */
export function buildDependencies(target) {
  const [prefix, work, stamps] = ['prefix', 'work', 'stamps'].map((name) => join(CACHE, target, name))
  if (!existsSync(prefix)) emptyFolder(stamps)
  mkdirSync(prefix, { recursive: true })
  // Each key covers those before it, since a library may use any of them.
  let key = JSON.stringify([output(tool(target, 'gcc'), ['--version']), commonOptions(target, prefix, work)])
  for (const recipe of recipes(target, prefix)) {
    const { source, binary } = recipe
    const file = source ? sourceTarball(source) : binaryPackage(binary, TARGETS[target].debian)
    key = sha256(JSON.stringify([key, recipe, sha256(readFileSync(file))]))
    const stamp = join(stamps, source ?? binary)
    if (existsSync(stamp) && readFileSync(stamp, 'utf8') === key) continue
    rmSync(stamp, { force: true })
    console.error(`Preparing ${basename(file)} for ${target}`)
    const make = source ? buildSource : unpackBinary
    make(recipe, file, { target, prefix, work })
    writeFileSync(stamp, key)
    rmSync(work, { recursive: true })
  }
  return prefix
}
