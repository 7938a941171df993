import { readFileSync, statSync } from 'node:fs'
import type { XmlElement } from '@rgrove/parse-xml'
import { quote } from '../../text/printable.js'
import type { Budget } from '../budget.js'
import { StandardError } from '../standard-error.js'
import type { Definition, Dimensions, Item } from './model.js'

const KINDS: readonly string[] = ['group', 'field', 'attribute', 'link', 'choice'] satisfies Item['kind'][]
const MOST_AXES = 32

export function broken(where: string, fault: string): StandardError {
  return new StandardError(`the NeXus definitions are broken: ${where}: ${fault}`)
}

const tagOf = ({ name }: XmlElement): string => name.slice(name.indexOf(':') + 1)
const isTrue = (text: string | undefined): boolean => text === 'true' || text === '1'
const countOf = (text = ''): number | undefined => (/^\d{1,15}$/.test(text) ? Number(text) : undefined)

function childrenOf(element: XmlElement | undefined, ...tags: readonly string[]): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => 'children' in child && tags.includes(tagOf(child)),
  )
}

function dimensionsOf(element: XmlElement): Dimensions {
  const rank = countOf(element.attributes.rank)
  const dims = new Map(
    childrenOf(element, 'dim').map(({ attributes }) => [countOf(attributes.index) ?? 0, attributes]),
  )
  const length = Math.min(MOST_AXES, Math.max(rank ?? 0, ...dims.keys()))
  const axes = Array.from({ length }, (_, axis) => dims.get(axis + 1))
  const firstOptional = axes.findIndex((dim) => dim?.required !== undefined && !isTrue(dim.required))
  return {
    rank: element.attributes.rank === undefined && length > 0 ? length : rank,
    axes: axes.map((dim) => countOf(dim?.value) ?? dim?.value),
    fewest: firstOptional < 0 ? Math.min(length, rank ?? length) : firstOptional,
  }
}

function enumerationOf(element: XmlElement): Item['enumeration'] {
  const values = childrenOf(element, 'item').flatMap(({ attributes }) => attributes.value ?? [])
  return { values, isOpen: isTrue(element.attributes.open) }
}

/** NXDL's texts are reStructuredText. */
function adviceOf({ attributes }: XmlElement): string | undefined {
  const plain = attributes.deprecated?.replace(/:ref:|`/g, '').replace(/\s+/g, ' ')
  return plain?.trim().replace(/^[a-z]/, (first) => first.toUpperCase())
}

/** In an application definition an item is required unless it says otherwise; in a base class none is. */
function leastOf(
  { optional, recommended, minOccurs }: XmlElement['attributes'],
  isApplication: boolean,
): number {
  if (!isApplication || isTrue(optional) || isTrue(recommended)) return 0
  return countOf(minOccurs) ?? 1
}

function itemsOf(
  parent: XmlElement,
  owner: string,
  isApplication: boolean,
  budget: Budget,
  depth: number,
): Item[] {
  budget.requireDepth(depth)
  return childrenOf(parent, ...KINDS).map((element) => {
    const { attributes } = element
    const kind = tagOf(element) as Item['kind']
    const name = attributes.name ?? (kind === 'group' ? attributes.type : undefined)
    if (!name || (kind === 'group' && !attributes.type))
      throw broken(owner, `a ${kind} lacks its name or type`)
    if (!/^[\w.-]+$/.test(name)) throw broken(owner, `${quote(name)} is not a valid name`)
    const { nameType = attributes.name === undefined ? 'any' : 'specified' } = attributes
    const label = `${owner}${kind === 'attribute' ? '@' : '/'}${name}`
    return {
      kind,
      label,
      name,
      naming: nameType === 'any' || nameType === 'partial' ? nameType : 'specified',
      type: attributes.type,
      least: leastOf(attributes, isApplication),
      most: countOf(attributes.maxOccurs),
      isRecommended: isApplication && isTrue(attributes.recommended),
      hasUnits: attributes.units !== undefined,
      dimensions: childrenOf(element, 'dimensions').map(dimensionsOf)[0],
      enumeration: childrenOf(element, 'enumeration').map(enumerationOf)[0],
      deprecated: adviceOf(element),
      items: itemsOf(element, label, isApplication, budget, depth + 1),
    }
  })
}

function rootOf(path: string, budget: Budget): XmlElement | null {
  const { parseXml } = require('@rgrove/parse-xml') as typeof import('@rgrove/parse-xml')
  try {
    budget.spendBytes(statSync(path).size)
    return parseXml(readFileSync(path, 'utf8')).root
  } catch (error) {
    if (error instanceof StandardError) throw error
    throw broken(path, (error as Error).message.replace(/\n.*/s, ''))
  }
}

export function readDefinition(path: string, budget: Budget): Definition {
  const root = rootOf(path, budget)
  const { name, category, extends: parent } = root?.attributes ?? {}
  if (!root || tagOf(root) !== 'definition' || !name)
    throw broken(path, 'it is not a <definition> with a name')
  const isApplication = category === 'application'
  const symbols = childrenOf(childrenOf(root, 'symbols')[0], 'symbol').flatMap(
    ({ attributes }) => attributes.name ?? [],
  )
  const items = itemsOf(root, name, isApplication, budget, 0)
  return { name, isApplication, parent, deprecated: adviceOf(root), symbols, items }
}
