// Files of known standards, checked with no schema given. Nothing here is loaded when one is.
export { StandardChecker, type StandardSettings } from './checker.js'
