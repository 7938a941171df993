// The modules whose errors pass from one bundle to another. scripts/bundle.mjs keeps them out of all the others.
export * from '../hdf5/model.js'
export * from '../standards/standard-error.js'
