import type { MethodName } from '../syntax/vocabulary.js'
import { entriesOf, keyOf } from './collections.js'
import { equal } from './compare.js'
import { isListLike, listOf, scalar, single } from './data.js'
import { fail } from './failure.js'
import { attribute, member, nearestAbove, textOf } from './members.js'
import type { Run } from './run.js'
import { each, index, integerOf, itemsOf } from './sequences.js'
import { sitesBeneath } from './sites.js'
import { characters, split, strip } from './text.js'
import { Attributes, Dictionary, Entity, entityAt, idOf, isGroup, kindOf, type Value } from './values.js'

/** The parser has checked the number of arguments. */
type Method = (run: Run, of: Value, args: readonly Value[]) => Value

function onText(apply: (text: string, args: readonly string[], run: Run) => Value): Method {
  return (run, of, args) =>
    apply(
      textOf(run, of, 'the value before the dot'),
      args.map((arg) => textOf(run, arg, 'the argument')),
      run,
    )
}

const optionalText = (run: Run, arg: Value): string | undefined =>
  arg === null ? undefined : textOf(run, arg, 'the argument')

/** What lies between the occurrences of `part`. The empty string occurs before and after each character. */
function around(run: Run, text: string, part: string): readonly string[] {
  if (part !== '') return split(run, text, part, -1)
  run.hold(text.length)
  return ['', ...characters(run, text), '']
}

/** The keys and values of a dictionary, a group or a set of attributes. */
function entriesIn(run: Run, of: Value): readonly (readonly [Value, Value])[] {
  const holder = single(run, of)
  if (holder instanceof Dictionary) return entriesOf(run, holder)
  if (!(holder instanceof Attributes) && !isGroup(holder))
    fail(`only a group, .attrs and a dictionary have this method, not ${kindOf(holder)}`)
  const names = itemsOf(run, holder) as readonly string[]
  run.hold(2 * names.length)
  return names.map((name) => [name, index(run, holder, name)])
}

function join(run: Run, of: Value, [items = null]: readonly Value[]): string {
  const separator = textOf(run, of, 'the value before the dot')
  const parts: string[] = []
  each(run, items, (item) => {
    const text = textOf(run, item, 'what is joined')
    run.holdText(text.length + separator.length)
    parts.push(text)
  })
  return parts.join(separator)
}

export const METHODS: Record<MethodName, Method> = {
  get(run, of, [key = null, otherwise = null]) {
    const holder = single(run, of)
    if (holder instanceof Attributes) return attribute(run, holder, key) ?? otherwise
    if (holder instanceof Dictionary) return (holder.entries.get(keyOf(run, key)) ?? [key, otherwise])[1]
    if (!isGroup(holder))
      fail(`only a group, .attrs and a dictionary have this method, not ${kindOf(holder)}`)
    return member(run, holder, key) ?? otherwise
  },
  find(run, of, [key = null]) {
    const group = single(run, of)
    const path = textOf(run, key, 'the path')
    return nearestAbove(
      run,
      group,
      (site) => member(run, new Entity(site), path) ?? (path.includes('/') ? null : undefined),
    )
  },
  walk(run, of) {
    const group = single(run, of)
    if (!isGroup(group)) fail(`only a group has this method, not ${kindOf(group)}`)
    const { file } = run.context
    const sites = sitesBeneath(file, group.site).slice(1)
    run.hold(sites.length)
    return sites.map((site) => entityAt(file, site))
  },
  dimension(run, of, [key = null]) {
    const group = single(run, of)
    const name = textOf(run, key, 'the name')
    return nearestAbove(run, group, (site) => {
      const length = run.context.file.dimension(idOf(site), name)
      return length === undefined ? undefined : BigInt(length)
    })
  },
  count(run, of, [wanted = null]) {
    const value = scalar(run, of)
    if (isListLike(value)) return BigInt(listOf(run, value).filter((item) => equal(run, item, wanted)).length)
    const text = textOf(run, value, 'the value before the dot')
    return BigInt(around(run, text, textOf(run, wanted, 'the argument')).length - 1)
  },
  split(run, of, [separator = null, most = -1n]) {
    const text = textOf(run, of, 'the value before the dot')
    return split(
      run,
      text,
      optionalText(run, separator),
      Number(integerOf(run, most, 'the number of splits')),
    )
  },
  strip(run, of, [unwanted = null]) {
    const text = textOf(run, of, 'the value before the dot')
    run.spend(text.length)
    return strip(text, optionalText(run, unwanted))
  },
  lower: onText((text, _args, run) => {
    run.holdText(text.length)
    return text.toLowerCase()
  }),
  upper: onText((text, _args, run) => {
    run.holdText(text.length)
    return text.toUpperCase()
  }),
  join,
  keys: (run, of) => entriesIn(run, of).map(([key]) => key),
  values: (run, of) => entriesIn(run, of).map(([, value]) => value),
  items: entriesIn,
  replace: onText((text, [old = '', replacement = ''], run) => {
    const parts = around(run, text, old)
    run.holdText(text.length + parts.length * replacement.length)
    return parts.join(replacement)
  }),
  startswith: onText((text, [prefix = '']) => text.startsWith(prefix)),
  endswith: onText((text, [suffix = '']) => text.endsWith(suffix)),
  removeprefix: onText((text, [prefix = '']) => (text.startsWith(prefix) ? text.slice(prefix.length) : text)),
  removesuffix: onText((text, [suffix = '']) =>
    text.endsWith(suffix) ? text.slice(0, text.length - suffix.length) : text,
  ),
}
