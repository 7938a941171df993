import { join } from 'node:path'
import { compile } from '../../dist/index.js'
import { buildLibrary } from '../pool/faults.mjs'
import { scratchFolder } from '../support/fixtures.mjs'

export const ANYTHING = { additionalMembers: true, additionalAttrs: true }

/** Validates in a worker, since libhdf5 may be given a damaged file. */
export const check = (file, options, schema = ANYTHING) => compile(schema).validate(file, options)

/** Each finding as `path@attribute reason`, with "warning" before those that are. */
export function findingsOf({ errors, warnings }) {
  const brief = ({ path, attribute, reason, keyword }) =>
    `${path}${attribute === undefined ? '' : `@${attribute}`} ${reason ?? keyword}`
  return [...errors.map(brief), ...warnings.map((warning) => `warning ${brief(warning)}`)]
}

/** Installs command-filter.c for this process's children, as filter 306. */
export function installCommandFilter() {
  process.env.HDF5_PLUGIN_PATH = scratchFolder()
  buildLibrary('integrity/command-filter.c', join(process.env.HDF5_PLUGIN_PATH, 'libcommand.so'))
}
