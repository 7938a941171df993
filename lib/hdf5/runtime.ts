import { addon } from './addon.js'

export interface LibraryInfo {
  /** The version of the libhdf5 in use. */
  hdf5: string
  /** The ids of the known filters that can be decoded, by us, by libhdf5 or by a plugin. */
  filters: number[]
}

export function libraryInfo(): LibraryInfo {
  return JSON.parse(addon().libraryInfo()) as LibraryInfo
}

/** Why a pattern in Python's dialect does not compile, if it does not. */
export function patternProblem(pattern: string): string | undefined {
  return addon().patternProblem(pattern)
}

/** Whether libhdf5 has failed on a damaged structure, which may have corrupted the memory of this process. */
export function hasLibraryFailed(): boolean {
  return addon().hasLibraryFailed()
}

/** The exit code of a process that passed the limit set with `limitMemory`. */
export const MEMORY_EXIT_CODE = 86

/** Starts a native thread that ends this process when its parent is gone, even while libhdf5 hangs. */
export function watchProcess(parentPid: number): void {
  addon().watchProcess(parentPid, MEMORY_EXIT_CODE)
}

/** Has the thread of `watchProcess` end the process above this resident size, checked at once too. 0 lifts it. */
export function limitMemory(residentBytes: number): void {
  addon().limitMemory(residentBytes)
}
