// Copies the shared libraries that the addon needs into lib/ beside it, and points the addon at them.
import { chmodSync, copyFileSync, cpSync, mkdirSync, realpathSync } from 'node:fs'
import { basename, dirname, join, relative } from 'node:path'
import { output, run } from '../shell.mjs'

const BASE_SYSTEM = /^\/(usr\/lib|System)\//

/** Returns the paths of the libraries that were copied. */
export function carryLibraries(addon) {
  const folder = join(dirname(addon), 'lib')
  const carried = new Set()
  const relink = (binary, original) => {
    for (const name of needed(binary)) {
      const source = realpathSync(name.replace(/^@(rpath|loader_path)/, dirname(original)))
      if (source === original) continue // A library lists its own name.
      const copy = join(folder, basename(source))
      run('install_name_tool', ['-change', name, `@loader_path/${relative(dirname(binary), copy)}`, binary])
      if (carried.has(source)) continue
      carried.add(source)
      copyFileSync(source, copy)
      chmodSync(copy, 0o755)
      relink(copy, source)
    }
    // Editing a binary breaks its signature, and Apple silicon loads none without one.
    run('codesign', ['--force', '--sign', '-', binary])
  }
  mkdirSync(folder, { recursive: true })
  relink(addon, addon)
  // UDUNITS-2 looks for its database from where its library lies.
  const udunits = [...carried].find((path) => basename(path).startsWith('libudunits2'))
  cpSync(join(udunits, '../../share/udunits'), join(folder, '../share/udunits'), { recursive: true })
  return [...carried]
}

function needed(binary) {
  const names = [...output('otool', ['-L', binary]).matchAll(/^\t(.+) \(compatibility/gm)].map(
    ([, name]) => name,
  )
  return names.filter((name) => !BASE_SYSTEM.test(name))
}
