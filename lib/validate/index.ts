export { Evaluator, reportOn } from './evaluator.js'
