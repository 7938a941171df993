import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { resolve } from 'node:path'

// Windows keeps a file locked for a moment after its reader is killed.
const REMOVAL = { recursive: true, force: true, maxRetries: 10 }

/** A file that has just been written is waited for, in case more is on its way. A finished one is dated back. */
export const LONG_AGO = 0

const live = new Set<PrivateFolder>()

function removeAll(): void {
  for (const folder of live) folder.removeSync()
}

/** A temporary folder that only this user can enter, and that goes even if the process exits in mid-work. */
export class PrivateFolder {
  readonly path: string

  constructor(parent = tmpdir()) {
    this.path = mkdtempSync(resolve(parent, 'h5schema-'))
    if (live.size === 0) process.on('exit', removeAll)
    live.add(this)
  }

  removeSync(): void {
    rmSync(this.path, REMOVAL)
    this.#forget()
  }

  async remove(): Promise<void> {
    await (require('node:fs/promises') as typeof import('node:fs/promises')).rm(this.path, REMOVAL)
    this.#forget()
  }

  #forget(): void {
    live.delete(this)
    if (live.size === 0) process.off('exit', removeAll)
  }
}
