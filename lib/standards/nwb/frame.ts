// Puts the types of a specification into the frame that standards/nwb.yaml gives.
import type { Schema, SchemaObject } from '../../schema/index.js'
import type { Budget } from '../budget.js'
import { Defs } from '../defs.js'
import { builtIn, type StandardSchema } from '../importer.js'
import { broken } from './entry.js'
import { Hierarchy } from './hierarchy.js'
import type { Kinds } from './kinds.js'
import { isOwn, type Namespace, type TypeDefinition } from './model.js'
import { typeNotes } from './notes.js'
import { Writer } from './writer.js'

/** The files of standards/nwb/, whose `$defs` are named after types. */
const PARTS = ['containers', 'series', 'tables']

export interface Scope {
  /** The version of the core, if that is known to be the one that the file was first written by. */
  readonly writtenBy: string | undefined
  /** The only types that the schema need know. */
  readonly used: readonly string[] | undefined
}

export function schemaOf(namespaces: readonly Namespace[], scope: Scope, budget: Budget): StandardSchema {
  const { 'x-kinds': kinds, $defs: given = {}, ...frame } = builtIn('nwb')
  const hierarchy = new Hierarchy(namespaces, budget)
  if (hierarchy.named('NWBFile').length === 0) throw broken('core', 'there is no type "NWBFile"')
  const defs = new Defs(Object.fromEntries(Object.entries(given).filter(([key]) => !PARTS.includes(key))))
  const writer = new Writer(hierarchy, kinds as Kinds, defs, budget, scope.writtenBy)

  const prose = new Map(PARTS.flatMap((part) => Object.entries((given[part] as SchemaObject).$defs ?? {})))
  const proseOf = (type: TypeDefinition): SchemaObject[] => {
    const rules = isOwn(type) && prose.get(type.name)
    return rules ? [defs.refer('rules', type.name, type.name, () => rules)] : []
  }
  const hasIds = !namespaces.some(({ name, version }) => name === 'core' && version?.startsWith('2.0'))
  const ofAll = (hasIds ? ['typed', 'identified'] : ['typed']).map((key) => ({ $ref: `#/$defs/${key}` }))
  const write = (name: string, usedIn: string): SchemaObject => {
    const type = hierarchy.resolve({ name, usedIn })
    return writer.type(type, [...ofAll, ...hierarchy.lineage(type).flatMap(proseOf)])
  }
  const choose = (name: string): Schema => {
    if (hierarchy.named(name).length === 1) return write(name, 'core')
    budget.spendParts(namespaces.length)
    const selectCases = Object.fromEntries(namespaces.map((each) => [each.name, write(name, each.name)]))
    return { select: "self.attrs.get('namespace')", selectCases, selectDefault: write(name, 'core') }
  }
  const known = [...new Set(hierarchy.types.map(({ name }) => name))]
  const names = known.filter((name) => scope.used?.includes(name) ?? true)
  const selectCases = Object.fromEntries(names.map((name) => [name, choose(name)]))
  defs.set('object', { ...(given.object as SchemaObject), selectCases })
  defs.set('known', { enum: known })

  const { needsDefinitions, ...note } = frame['x-standard']
  const title = `NWB: ${namespaces.map(({ name, version = '' }) => `${name} ${version}`.trim()).join(', ')}`
  return { title, ...frame, 'x-standard': { ...note, ...typeNotes(hierarchy, names) }, $defs: defs.finish() }
}
