// The kinds of rule that come from NXDL, and its types. Both are written in standards/nexus/definitions.yaml.
import type { SchemaObject } from '../../schema/index.js'
import type { ValueKeywords } from '../defs.js'
import type { StandardSchema } from '../importer.js'
import type { Item } from './model.js'

export type Label = Pick<SchemaObject, 'rule' | 'source' | 'errorMessage' | 'found' | 'severity'>

type OfValues = 'group' | 'type' | 'dimensions' | 'enumeration'
type OfApplication = 'required' | 'recommended' | 'most' | 'forbidden' | 'field' | 'link'
type OfEither = 'deprecated' | 'custom'
type Words = Partial<Record<'COUNT' | 'CLASS' | 'TYPE' | 'SHAPE' | 'VALUES' | 'MARK', string>>

interface Notes {
  'x-kinds': {
    source: string
    application: Record<OfValues | OfApplication, Label>
    base: Record<OfValues, Label>
    either: Record<OfEither, Label>
  }
  'x-types': Record<string, ValueKeywords>
}

/** How the rules of one category of definitions are named and worded. */
export class Wording<Own extends string = OfValues> {
  private constructor(
    private readonly notes: Notes,
    private readonly kinds: Record<Own | OfEither, Label>,
  ) {}

  static of(frame: StandardSchema): { application: ApplicationWording; base: Wording } {
    const notes = frame.$defs?.definitions as unknown as Notes
    const { application, base, either } = notes['x-kinds']
    return {
      application: new Wording(notes, { ...application, ...either }),
      base: new Wording(notes, { ...base, ...either }),
    }
  }

  label(kind: Own | OfEither, item: string, words: Words = {}): Label {
    const { errorMessage = '', ...rest } = this.kinds[kind]
    const filling: Record<string, string | undefined> = { ...words, ITEM: item }
    return {
      ...rest,
      source: this.notes['x-kinds'].source,
      errorMessage: errorMessage.replace(/[A-Z]{4,}/g, (word) => filling[word] ?? word),
    }
  }

  typeKeywords(type: string | undefined): ValueKeywords | undefined {
    const types = this.notes['x-types']
    return type !== undefined && Object.hasOwn(types, type) ? types[type] : undefined
  }

  /** A warning for whatever it is applied to, with the advice that NXDL gives. */
  deprecation({ label, deprecated }: Pick<Item, 'label' | 'deprecated'>): ValueKeywords[] {
    if (deprecated === undefined) return []
    return [{ ...this.label('deprecated', label), ...(deprecated && { remedy: deprecated }), allOf: [false] }]
  }
}

export type ApplicationWording = Wording<OfValues | OfApplication>
