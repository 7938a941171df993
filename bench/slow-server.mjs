// Serves a folder as slowly as object storage does. It tells its parent its origin, and its counts when asked.
import { serveFolder } from '../test/remote/server.mjs'

const server = await serveFolder(process.argv[2], { latencyMs: 30, bytesPerSecond: 50e6 })
process.on('message', () => {
  process.send({ requests: server.requests.length, bytes: server.bytes })
  server.reset()
})
process.on('disconnect', () => process.exit())
process.send(server.origin)
