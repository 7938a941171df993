// The source packages that a prebuild is made from: the upstream version, and the SHA-256 of its tarball.

/** Debian 13. */
export const SUITE = 'trixie'

// prettier-ignore
export const SOURCES = {
  hdf5: ['1.14.5+repack', '71cdb04c151ef4e8a7f88907adfc4f3b75afd44e96fbd55775e1c9d7c4e7c112'],
  bzip2: ['1.0.8', 'ab5a03176ee106d3f0fa90e381da478ddae405918153cca248e682cd0c4a2269'],
  'c-blosc': ['1.21.5+ds', 'c4e616db0dc234e92e79eb07eb51f1940fda251576f17d5e6afe618244a992cb'],
  expat: ['2.9.0', '6e8ce7b52ebbaa423c59becc7cf1e6875c42e49228c062ac8123c10e700cec27'],
  libdeflate: ['1.23', '1ab18349b9fb0ce8a0ca4116bded725be7dcbfa709e19f6f983d99df1fb8b25f'],
  liblzf: ['3.6', '9c5de01f7b9ccae40c3f619d26a7abec9986c06c36d260c179cedd04b89fb46a'],
  libzstd: ['1.5.7+dfsg', '0c092ef267edce57ba7f3f2645c861f72eaf5e76273c6c3632869423464b90a5'],
  lz4: ['1.10.0', '537512904744b35e232912055ccf8ec66d768639ff3abe5788d90d792ec5f48b'],
  pcre2: ['10.46', '8d28d7f2c3b970c3a4bf3776bcbb5adfc923183ce74bc8df1ebaad8c1985bd07'],
  snappy: ['1.2.2', '90f74bc1fbf78a6c56b3c4a082a05103b3a56bb17bca1a27e052ea11723292dc'],
  udunits: ['2.2.28', '2d1f0bee400fafa0c146528f9d09140277d47d47daed5c3ea98815191d1363c5'],
  zfp: ['1.0.1', '4984db6a55bc919831966dd17ba5e47ca7ac58668f4fd278ebd98cd2200da66f'],
  zlib: ['1.3.dfsg+really1.3.1', '60dd315c07f616887caa029408308a018ace66e3d142726a97db164b3b8f69fb'],
}
