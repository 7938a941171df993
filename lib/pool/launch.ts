import { join } from 'node:path'

/** Every bundle lies in dist/. In a packaged Electron app, that folder is unpacked beside the archive. */
export const WORKER_SCRIPT = join(__dirname, 'worker.js').replace(/\.asar(?=[\\/])/, '.asar.unpacked')

// The V8 of Node 20 is tuned for long runs, and its compiler and collector take the cores that scans need.
// Later ones refuse some of these flags.
export const WORKER_V8_FLAGS = process.versions.v8.startsWith('11.3.')
  ? [
      '--interrupt-budget=250000',
      '--max-inlined-bytecode-size-cumulative=200',
      '--baseline-batch-compilation-threshold=256',
      '--single-threaded-gc',
      '--min-semi-space-size=8',
    ]
  : []

// Certificates slow each start, and the options hold the parent's debugger port and preloads. Credentials are the
// parent's alone, and so is a signed URL on the command line, which npm repeats in its variables.
const NOT_INHERITED = /^(NODE_EXTRA_CA_CERTS$|NODE_OPTIONS$|AWS_|npm_)/i

export function workerEnvironment(): NodeJS.ProcessEnv {
  return Object.fromEntries(Object.entries(process.env).filter(([name]) => !NOT_INHERITED.test(name)))
}
