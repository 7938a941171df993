// AnnData stores many columns as groups, of which a keyword for values says nothing.
import type { Compiled } from '../compiler.js'
import { keywordsOf, reachedInPlace } from '../edges.js'
import type { Edge } from '../graph.js'
import { KEYWORDS } from '../keywords/index.js'
import { valueAt } from '../source/values.js'
import type { Doubt } from './subject.js'

const MOST_FOLLOWED = 64

const isBuiltIn = ({ site }: Compiled): boolean => site.document.name.startsWith('h5schema:')
const isOfAnnData = (name: string): boolean => /^(?:h5schema:)?(?:anndata|mudata)$/.test(name)

function membersOf({ node }: Compiled): Edge[] {
  const { members, patternMembers = [], additionalMembers } = node
  const named = [...(members?.values() ?? []), ...patternMembers.map(({ schema }) => schema)]
  return additionalMembers ? [...named, additionalMembers] : named
}

export function* unseenColumns(compiled: readonly Compiled[]): Generator<[Compiled, Doubt]> {
  const [root] = compiled
  const applies =
    root?.node.appliesTo?.some(isOfAnnData) ?? compiled.some(({ site }) => isOfAnnData(site.document.name))
  const isStandard = isOfAnnData(String(valueAt(root?.schema, ['x-standard', 'name'])))
  if (!applies || isStandard || compiled.some(({ node }) => node.view)) return
  const warned = new Set<Compiled>()
  for (const member of compiled.filter((each) => !isBuiltIn(each)).flatMap(membersOf)) {
    const parts = reachedInPlace(compiled, [member], MOST_FOLLOWED)
    if (parts.some(({ node }) => node.type)) continue
    for (const part of parts.filter((each) => !isBuiltIn(each) && !warned.has(each))) {
      const keyword = keywordsOf(part.node).find(
        (key) => !KEYWORDS[key].about?.includes('group') || key === 'enum',
      )
      if (keyword === undefined) continue
      warned.add(part)
      const message = `"${keyword}" does not see the values of a categorical or nullable column, which AnnData stores as a group`
      yield [
        part,
        {
          at: [keyword],
          message,
          suggestion: 'Put "view": "anndata" at the top of the schema, or "type" here.',
        },
      ]
    }
  }
}
