import { UnreadableError } from '../hdf5/model.js'
import { quote } from '../text/printable.js'
import { DanglingLink, type OpenFile, Place } from './place.js'
import { closure, type Rule } from './rule.js'

/** The place to validate as the root. It is reached link by link, so that it has its own link and its parents. */
export function rootOf(opened: Omit<OpenFile, 'root'>, group: string, rules: readonly Rule[]): Place {
  const names = group.split('/').filter((name) => name !== '' && name !== '.')
  const absence = (why = ''): Error =>
    new UnreadableError(`the file has no object at ${quote(`/${names.join('/')}`)}${why}`, 'not-found')
  const source: OpenFile = {
    ...opened,
    get root() {
      return place
    },
  }
  const requireObject = (): void => {
    if (place.tryId() !== undefined) return
    const { failure, path } = place
    if (!(failure instanceof DanglingLink)) throw failure as Error
    throw absence(`: ${quote(path)} is ${failure.message}`)
  }
  let place = Place.at(source, '/', opened.file.root, -names.length)
  for (const name of names) {
    requireObject()
    const link = place.links.find((member) => member.name === name)
    if (!link) throw absence()
    place = place.member(link)
  }
  // A schema may speak of a link that leads nowhere.
  if (!rules.flatMap(closure).some(({ link }) => link)) requireObject()
  return place
}
