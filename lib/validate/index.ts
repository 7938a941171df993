export { Checker } from './checker.js'
export type { CheckSettings } from './settings.js'
