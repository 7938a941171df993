// Bundles lib/ into dist/. Few and small files keep start-up short, and need no node_modules at run time.
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { ROOT, run } from './shell.mjs'
import { writeStandards } from './standards.mjs'

/** Where a process or a user's program begins. */
const ENTRIES = {
  index: 'lib/index.ts',
  bullmq: 'lib/bullmq.ts',
  electron: 'lib/electron.ts',
  cli: 'lib/cli/main.ts',
  commands: 'lib/cli/run.ts',
  worker: 'lib/pool/worker.ts',
  serve: 'lib/pool/serve.ts',
  'save-bytecode': 'lib/bundles/save-bytecode.ts',
}

/**
 * Node reads all of a bundle before it runs any, so what is large and seldom needed is a bundle of its own.
 * Each has its name, its source, and the text of the `require` that loads it.
 */
const PARTS = [
  ['evaluator', 'lib/validate/index.ts', '../validate/index.js'],
  ['interpreter', 'lib/expression/run/evaluate.ts', './run/evaluate.js'],
  ['importers', 'lib/standards/importers.ts', '../standards/importers.js'],
  ['inference', 'lib/generate/index.ts', '../generate/index.js'],
  ['extension', 'lib/generate/extend/index.ts', './extend/index.js'],
  ['remote', 'lib/remote/index.ts', '../remote/index.js'],
  ['yaml', 'node_modules/yaml/browser/index.js', 'yaml'],
  ['chardet', 'node_modules/chardet/lib/index.js', 'chardet'],
]

/** Every bundle takes these classes from one more, so that `instanceof` knows the errors of the others. */
const ERRORS = 'lib/bundles/errors.ts'
const ERROR_MODULES = ['lib/hdf5/model.js', 'lib/standards/standard-error.js'].map((path) => join(ROOT, path))

const split = {
  name: 'split',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ path, kind, importer, resolveDir }) => {
      const isError = ERROR_MODULES.includes(join(resolveDir, path)) && importer !== join(ROOT, ERRORS)
      const part = kind === 'require-call' && PARTS.find(([, , required]) => required === path)
      const name = isError ? 'errors' : part && part[0]
      return name ? { path: `./${name}.js`, external: true } : undefined
    })
  },
}

function licencesOf(inputs) {
  const names = new Set(
    inputs.map((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1]).filter(Boolean),
  )
  return [...names].sort().map((name) => {
    const folder = join(ROOT, 'node_modules', name)
    const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
    return `${name}\n\n${readFileSync(join(folder, file), 'utf8')}`
  })
}

const { metafile } = await build({
  absWorkingDir: ROOT,
  entryPoints: { ...ENTRIES, ...Object.fromEntries(PARTS), errors: ERRORS },
  // Its main file is UMD, whose parts a bundler cannot find.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  plugins: [split],
  metafile: true,
  logLevel: 'warning',
})

for (const path of readdirSync(join(ROOT, 'dist')).map((name) => `dist/${name}`))
  if (path.endsWith('.js') && !(path in metafile.outputs)) rmSync(join(ROOT, path))
writeStandards()
run(process.execPath, ['dist/save-bytecode.js'])
writeFileSync(join(ROOT, 'dist/licences.txt'), licencesOf(Object.keys(metafile.inputs)).join('\n\n'))
