# Makes the prebuilds, packs them into one tarball, tries it on each system, and publishes a tag.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  debian:
    runs-on: ubuntu-24.04
    # A prebuild runs on the glibc that it was built on or later, and takes its sources from Debian.
    container: node:24-bookworm
    env:
      HDF5_VERSION: 2.2.0
      HDF5_SHA256: 1a1ab8209b35586fbc1aa279ba76d102130b95badcb20ca329587219112d8c16
      HDF5_SOURCE: /tmp/hdf5.tar.gz
    steps:
      - uses: actions/checkout@v7
      - name: Fetch libhdf5 2, which Debian lacks
        run: |
          curl --fail --location --output "$HDF5_SOURCE" \
            "https://github.com/HDFGroup/hdf5/releases/download/$HDF5_VERSION/hdf5-$HDF5_VERSION.tar.gz"
          echo "$HDF5_SHA256  $HDF5_SOURCE" | sha256sum --check
      - name: Install a CMake that is new enough for it
        run: |
          sed -i 's/^Suites: bookworm bookworm-updates$/& bookworm-backports/' /etc/apt/sources.list.d/debian.sources
          apt-get update
          apt-get install --yes --no-install-recommends --target-release bookworm-backports cmake
      - run: npm run build:prebuild -- linux-x64 linux-arm64 win32-x64
      - uses: actions/upload-artifact@v7
        with:
          name: prebuild-debian
          path: prebuilds

  macos:
    runs-on: macos-15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: brew install pkgconf hdf5 libdeflate pcre2 lz4 zstd liblzf c-blosc bzip2 udunits libaec zfp
      - run: CMAKE_PREFIX_PATH=$(brew --prefix bzip2) npm run build:prebuild
      - uses: actions/upload-artifact@v7
        with:
          name: prebuild-macos
          path: prebuilds

  pack:
    needs: [debian, macos]
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - uses: actions/download-artifact@v8
        with:
          pattern: prebuild-*
          merge-multiple: true
          path: prebuilds
      - name: Name the repository, which npm holds against the provenance
        run: npm pkg set repository.type=git "repository.url=git+$GITHUB_SERVER_URL/$GITHUB_REPOSITORY.git"
      - run: npm ci --ignore-scripts && npm run prepare && npm pack --ignore-scripts
      - uses: actions/upload-artifact@v7
        with:
          name: tarball
          path: |
            *.tgz
            examples/weather

  try:
    needs: pack
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-24.04, ubuntu-24.04-arm, macos-15, windows-2025]
        node: [20, 22, 24, 26]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/setup-node@v7
        with:
          node-version: ${{ matrix.node }}
      - uses: actions/download-artifact@v8
        with:
          name: tarball
      - run: npm init --yes && npm install --ignore-scripts ./*.tgz
      - run: npx h5schema-native --version | grep 'libhdf5 2\.'
      - run: npx h5schema-native validate examples/weather/good.h5 examples/weather/schema.json
      - run: |
          status=0
          npx h5schema-native validate examples/weather/faulty.h5 examples/weather/schema.json || status=$?
          test "$status" -eq 1

  # npm trusts this workflow by its OIDC token, so there is no secret. That takes npm 11.5.1, which Node 24 has.
  publish:
    needs: try
    if: github.ref_type == 'tag'
    runs-on: ubuntu-24.04
    permissions:
      id-token: write
    steps:
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - uses: actions/download-artifact@v8
        with:
          name: tarball
      - run: npm publish ./*.tgz
