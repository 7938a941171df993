import { builtInRules, type RuleInfo } from '../built-in-schemas.js'
import { globTest } from '../policy/globs.js'
import { type Packed, unpack } from '../pool/packed.js'
import { TaskFailure } from '../pool/task.js'
import type { Schema } from '../schema/index.js'
import { STANDARD_NAMES, type StandardName } from '../standards/names.js'
import { printable } from '../text/printable.js'
import { checkOptions, isRecord, oneOf, RUN_RULES, STANDARD_RULES } from './check-options.js'
import { sourceOf, withPaths } from './input.js'
import { IsolatedCall } from './isolated-call.js'
import type { Input, RunOptions, StandardOptions } from './options.js'
import { openSettings, withDefaults } from './settings.js'
import { createValidator, type Validator } from './validator.js'

/**
 * A validator that needs no schema: it checks each file against the standard that the file's content tells,
 * or else against the one that is named.
 */
export function compileStandard(options?: StandardOptions): Validator
export function compileStandard(name: StandardName | undefined, options?: StandardOptions): Validator
export function compileStandard(
  first?: StandardName | StandardOptions,
  second: StandardOptions = {},
): Validator {
  const [name, options] = isRecord(first) ? [undefined, first] : [first as StandardName | undefined, second]
  for (const given of [options, { standard: name }]) checkOptions(given, STANDARD_RULES)
  return createValidator(undefined, [], withDefaults<StandardOptions>(options, { standard: name }))
}

/**
 * A standard's schema, made in a worker. For `nwb` and `nexus`, `source` is a folder of definitions, or an NWB
 * file that has them cached. Rejects if they cannot be imported.
 */
export async function importSchema(
  name: StandardName,
  source?: Input,
  options: RunOptions = {},
): Promise<Schema> {
  oneOf(...STANDARD_NAMES)(name, 'standard')
  checkOptions(options, RUN_RULES)
  const sources = source === undefined ? [] : [sourceOf(source)]
  const names = sources.map((each) => each.name)
  const call = new IsolatedCall({ type: 'import', standard: name, settings: openSettings(options) }, options)
  try {
    return unpack((await withPaths(sources, call, (paths) => call.run(paths, names))) as Packed<Schema>)
  } catch (error) {
    if (!(error instanceof TaskFailure)) throw error
    throw new Error(printable([...names, error.message].join(': ')), { cause: error })
  } finally {
    call.close()
  }
}

/** The rules of the built-in standards and profiles: all, or those whose id a glob matches. */
export function listRules(glob = '**'): RuleInfo[] {
  const matches = globTest(glob)
  return builtInRules().flatMap((each) => (matches(each.rule) ? { ...each } : []))
}
