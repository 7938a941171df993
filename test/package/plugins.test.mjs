// Filters that the addon cannot decode go to libhdf5's plugins.
import { execFileSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { devNull } from 'node:os'
import { join } from 'node:path'
import t from 'tap'
import { libraryInfo } from '../../dist/index.js'
import { ROOT, runCli, scratchFolder, writeFiles, writeSchema } from '../support/fixtures.mjs'

const folder = scratchFolder()
const { file } = writeFiles(
  {
    file: `
      d = f.create_dataset('data', (2,), '<f8', chunks=(2,), compression=305, allow_unknown_filter=True)
      d.id.write_direct_chunk((0,), np.array([0, 5e-324]).tobytes())`,
  },
  folder,
)

function validate(data, plugins, ...flags) {
  const schema = writeSchema(folder, { members: { data } })
  const { stdout } = runCli(['validate', file, schema, '--format', 'ndjson', ...flags], {
    env: { ...process.env, HDF5_PLUGIN_PATH: plugins, FAULT_LOG: devNull },
  })
  return JSON.parse(stdout)
}

function checkUnreadable(t, plugins) {
  t.match(validate({ maximum: 9 }, plugins), {
    status: 'error',
    errors: [{ path: '/data', keyword: 'unreadable', message: /filter 305.* not available/ }],
  })
}

/** A folder with a plugin that hands these chunks back as they are. */
function pluginBuiltWith(...flags) {
  const plugins = scratchFolder()
  const source = join(ROOT, 'test/pool/faulty-filter.c')
  execFileSync('cc', ['-shared', '-fPIC', ...flags, source, '-o', join(plugins, 'libfilter.so')])
  return plugins
}

t.test('a plugin decodes', async (t) => {
  const plugins = pluginBuiltWith()
  t.match(validate({ maximum: 1 }, plugins), { status: 'valid' })
  t.match(validate({ maximum: 0 }, plugins), { status: 'invalid', errors: [{ index: [1], count: 1 }] })
})

t.test('one built with -ffast-math does not turn the smallest numbers into 0', async (t) => {
  t.match(validate({ maximum: 0 }, pluginBuiltWith('-ffast-math')).errors, [{ index: [1], count: 1 }])
})

t.test('without it, the filter matters only if the values are read', async (t) => {
  checkUnreadable(t, scratchFolder())
  t.match(validate({ shape: [2] }, scratchFolder(), '--no-integrity'), { status: 'valid' })
})

t.test('a plugin that is no library leaves the data unreadable', async (t) => {
  const plugins = scratchFolder()
  writeFileSync(join(plugins, 'libbroken.so'), 'not a library')
  checkUnreadable(t, plugins)
})

// A system's libhdf5 loads it, and ends the worker at the first call.
const skip =
  !process.env.H5SCHEMA_ADDON?.includes('prebuilds') && `libhdf5 ${libraryInfo().hdf5} is the system's`

t.test('so does one that lacks a symbol', { skip }, async (t) => {
  const plugins = scratchFolder()
  const input = `
    int H5missing(void);
    int H5PLget_plugin_type(void) { return H5missing(); }
    const void* H5PLget_plugin_info(void) { return 0; }`
  execFileSync('cc', ['-shared', '-fPIC', '-Wl,-z,lazy', '-xc', '-', '-o', join(plugins, 'liblacking.so')], {
    input,
  })
  checkUnreadable(t, plugins)
})
