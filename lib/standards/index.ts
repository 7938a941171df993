// What a check needs of the standards. With a schema that asks nothing of them, none of this is loaded.
export {
  nameAndVersion,
  notCheckedBy,
  noteOf,
  recognise,
  requireCoveredVersion,
  unknownStandard,
} from './note.js'
export { rootIn } from './open.js'
export { builtInGraph, type Standard, standardNamed } from './schemas.js'
export { tablesIn } from './tables.js'
