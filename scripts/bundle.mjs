// Bundles lib/ into dist/. Few and small files keep start-up short, and need no node_modules at run time.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { build } from 'esbuild'
import { ROOT, run } from './shell.mjs'
import { writeStandards } from './standards.mjs'

const ENTRIES = {
  index: 'lib/index.ts',
  bullmq: 'lib/bullmq.ts',
  electron: 'lib/electron.ts',
  worker: 'lib/pool/worker.ts',
  serve: 'lib/pool/serve.ts',
  'save-bytecode': 'lib/bundles/save-bytecode.ts',
  cli: 'lib/cli/main.ts',
  commands: 'lib/cli/run.ts',
  inference: 'lib/generate/index.ts',
  extension: 'lib/generate/extend/index.ts',
  evaluator: 'lib/validate/index.ts',
  'expression-parser': 'lib/expression/syntax/parse.ts',
  interpreter: 'lib/expression/run/evaluate.ts',
  standards: 'lib/standards/index.ts',
  importers: 'lib/standards/importers.ts',
  remote: 'lib/remote/index.ts',
  xml: 'node_modules/@rgrove/parse-xml/dist/index.js',
  yaml: 'node_modules/yaml/browser/index.js',
  'jsonc-parser': 'node_modules/jsonc-parser/lib/esm/main.js',
}

/** Node parses all of a bundle before it runs any, so what these `require` calls load is a bundle of its own. */
const SPLITS = {
  '../generate/index.js': 'inference',
  './extend/index.js': 'extension',
  '../validate/index.js': 'evaluator',
  './syntax/parse.js': 'expression-parser',
  './run/evaluate.js': 'interpreter',
  '../standards/index.js': 'standards',
  '../standards/importers.js': 'importers',
  '../remote/index.js': 'remote',
  '@rgrove/parse-xml': 'xml',
  yaml: 'yaml',
  'jsonc-parser': 'jsonc-parser',
}

const split = {
  name: 'split',
  setup(builder) {
    builder.onResolve({ filter: /./ }, ({ path, kind }) =>
      Object.hasOwn(SPLITS, path) && kind === 'require-call'
        ? { path: `./${SPLITS[path]}.js`, external: true }
        : undefined,
    )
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
  entryPoints: ENTRIES,
  outdir: 'dist',
  bundle: true,
  platform: 'node',
  target: 'node20',
  plugins: [split],
  metafile: true,
  logLevel: 'warning',
})

writeStandards()
run(process.execPath, ['dist/save-bytecode.js'])
writeFileSync(join(ROOT, 'dist/licences.txt'), licencesOf(Object.keys(metafile.inputs)).join('\n\n'))
