// The newer structures of a file end with a checksum. Damage within one gets past it only if it is set anew.
// The mappings of a virtual dataset have no signature: they begin with a version, a count and the file name ".".
const SIGNATURES = /OHDR|OCHK|FAHD|FADB|EAHD|EAIB|EASB|EADB|BTHD|BTIN|BTLF|FRHP|FHIB|\0[^\0]\0{7}\.\0/g
const LONGEST_STRUCTURE = 1024

const rotate = (word, bits) => (word << bits) | (word >>> (32 - bits))

/** Bob Jenkins' hash, of at least one byte. */
function lookup3(bytes) {
  const words = new Int32Array(Math.ceil(bytes.length / 12) * 3)
  new Uint8Array(words.buffer).set(bytes)
  const state = new Int32Array(3).fill(0xdeadbeef + bytes.length)
  for (let at = 0; at < words.length; at += 3) {
    for (let lane = 0; lane < 3; lane++) state[lane] += words[at + lane]
    if (at + 3 === words.length) break
    for (const [step, bits] of [4, 6, 8, 16, 19, 4].entries()) {
      const [target, other, source] = [step % 3, (step + 1) % 3, (step + 2) % 3]
      state[target] = (state[target] - state[source]) ^ rotate(state[source], bits)
      state[source] += state[other]
    }
  }
  for (const [step, bits] of [14, 11, 25, 16, 4, 14, 24].entries()) {
    const [target, source] = [(step + 2) % 3, (step + 1) % 3]
    state[target] = (state[target] ^ state[source]) - rotate(state[source], bits)
  }
  return state[2]
}

/** The `[start, end]` of what each checksum of a sound file covers. */
export function findChecksummed(bytes) {
  return [...bytes.toString('latin1').matchAll(SIGNATURES)].flatMap(({ index: start }) => {
    for (let end = start + 5; end < Math.min(start + LONGEST_STRUCTURE, bytes.length - 3); end++) {
      const stored = bytes.readInt32LE(end)
      if (stored !== 0 && stored !== -1 && stored === lookup3(bytes.subarray(start, end)))
        return [[start, end]]
    }
    return []
  })
}

export function setChecksum(bytes, [start, end]) {
  bytes.writeInt32LE(lookup3(bytes.subarray(start, end)), end)
}
