// All that is not a local path. It is a bundle of its own, which only a run with such a file loads.
export { searchPrefix } from './search.js'
export { SourceError } from './source.js'
export { withSupply } from './supply.js'

// Tests see by these where a request would go, without making it.
export { redirectTarget } from './endpoint.js'
export { endpointOf } from './s3.js'
