// How the name of an item is matched.
import type { AttributeSchema } from '../../schema/index.js'
import type { Item } from './model.js'

/** A name has only word characters, dots and hyphens. */
export function namePattern({ name, naming }: Item): string {
  return naming === 'any' ? '' : `${name.replaceAll('.', '[.]').replace(/[A-Z]+/g, '.*')}$`
}

/** How much of a name is fixed. */
export const narrowness = (item: Item): number => namePattern(item).replaceAll('.*', '').length

export function attributeName(item: Item): AttributeSchema {
  return item.naming === 'specified' ? { name: item.name } : { namePattern: namePattern(item) }
}
