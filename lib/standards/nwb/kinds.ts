// The kinds of rule that a specification makes. standards/nwb.yaml gives their ids and words.
import type { SchemaObject } from '../../schema/index.js'
import { tidy } from '../defs.js'

type Label = Pick<SchemaObject, 'rule' | 'source' | 'severity' | 'errorMessage' | 'found' | 'remedy'>

// prettier-ignore
type Kind =
  | 'kind' | 'type' | 'namespace' | 'name' | 'member' | 'quantity' | 'linkable' | 'misplaced' | 'unexpected'
  | 'attribute' | 'dtype' | 'reference' | 'shape' | 'scalar' | 'looseScalar' | 'value' | 'remark'

export type Kinds = Readonly<Record<Kind, Label>>

const BLANK = /\b(?:KIND|TYPE|NAMESPACE|NAME|DTYPE|SHAPE|VALUE)\b/

/** With `filling` for the word in capitals. It has no source, so a finding names the part of the specification above it. */
export function labelled(kind: Label, filling = ''): Label {
  return tidy({ ...kind, source: undefined, errorMessage: kind.errorMessage?.replace(BLANK, () => filling) })
}
