// Imports NXDL: base classes and application definitions go into the frame that standards/nexus.yaml gives.
import type { SchemaObject } from '../../schema/index.js'
import { Budget } from '../budget.js'
import { Defs } from '../defs.js'
import { definitionFiles, fingerprint, NXDL_FILE } from '../folder.js'
import { builtIn, type Recipe, type Sources, type StandardSchema } from '../importer.js'
import { StandardError } from '../standard-error.js'
import { ApplicationWriter } from './application.js'
import { BaseClassWriter } from './base-class.js'
import { Catalogue } from './catalogue.js'
import type { Definition } from './model.js'
import { Wording } from './wording.js'

const NOT_CHECKED = [
  'units',
  'the targets that NXDL gives for links',
  'dimensions that NXDL gives as sums or in words, and those of base classes that are not fixed',
  'whether a group holds more than its definitions name',
  'rules that NXDL gives only in its documentation',
]

function choice(
  select: string,
  cases: (readonly [string, SchemaObject])[],
  selectDefault: SchemaObject,
): SchemaObject {
  return { select, selectCases: Object.fromEntries(cases), selectDefault }
}

/** What the frame asks of a class, it asks of those that extend it. */
function inherited(byClass: SchemaObject, catalogue: Catalogue): SchemaObject {
  const cases = Object.entries(byClass.selectCases ?? {}).flatMap(([name, schema]) =>
    catalogue.withSubclasses(name).map((each) => [each, schema] as const),
  )
  return { ...byClass, selectCases: Object.fromEntries(cases) }
}

function schemaOf(files: readonly string[], budget: Budget): StandardSchema {
  const frame = builtIn('nexus')
  const catalogue = new Catalogue(files, budget)
  const defs = new Defs(frame.$defs)
  const definitions = catalogue.names.flatMap((name) => catalogue.find(name) ?? [])
  const wording = Wording.of(frame)
  const classes = new BaseClassWriter(catalogue, wording.base, (item, make) =>
    defs.refer('item', item.label, item, make),
  )
  const baseClass = (each: Definition): SchemaObject =>
    defs.refer('class', each.name, each, () => classes.schema(each))
  const application = (each: Definition): SchemaObject =>
    defs.refer('application', each.name, each, () =>
      new ApplicationWriter(catalogue.flatten(each), catalogue, wording.application, budget).entry(),
    )

  const byClass = choice(
    "self.attrs.get('NX_class', 'NXroot' if self.name == '/' else None)",
    definitions.filter((each) => !each.isApplication).map((each) => [each.name, baseClass(each)]),
    { $ref: '#/$defs/definitions/$defs/unknownClass' },
  )
  const byDefinition = choice(
    "self.get('definition') if self.attrs.get('NX_class') in ['NXentry', 'NXsubentry'] else None",
    definitions.filter((each) => each.isApplication).map((each) => [each.name, application(each)]),
    { $ref: '#/$defs/definitions/$defs/unknownDefinition' },
  )
  defs.set('nxdl', { allOf: [byClass, byDefinition] })
  defs.set('byClass', inherited(frame.$defs?.byClass as SchemaObject, catalogue))
  const note = { ...frame['x-standard'], notChecked: NOT_CHECKED, supertypes: catalogue.supertypes }
  return { ...frame, 'x-standard': note, $defs: defs.finish() }
}

export function nexusRecipe({ file, folders, limits }: Sources): Recipe {
  const files = definitionFiles(folders).filter((path) => NXDL_FILE.test(path))
  if (files.length > 0)
    return { contents: fingerprint(files), make: () => schemaOf(files, new Budget(limits)) }
  // In a run over files of several standards, the folder may be another's.
  if (folders.length > 0 && !file) throw new StandardError(`"${folders.join()}" holds no *.nxdl.xml`)
  return { contents: [], make: () => builtIn('nexus') }
}
