export { Hdf5File } from '../hdf5/file.js'
export { Evaluator } from './evaluator.js'
