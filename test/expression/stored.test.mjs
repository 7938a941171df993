// What an expression can tell of how data is stored.
import t from 'tap'
import { writeFiles } from '../support/fixtures.mjs'
import { errorsOf } from '../validate/support.mjs'

const { file } = writeFiles({
  file: `
    f.create_dataset('signed', (1,), h5py.enum_dtype({'LOW': -2, 'HIGH': 7}, '>i2'))
    f.create_dataset('wide', (1,), h5py.enum_dtype({'MOST': 2 ** 63 - 1}, 'u8'))
    f['text'], f['bytes'] = 'a', np.bytes_('a')
    f['plain'] = np.zeros(10, 'i4')
    f['plain'].attrs['a'] = 1
    packed = f.create_dataset('packed', (30,), 'i4', chunks=(10,), compression=40000, allow_unknown_filter=True)
    packed.id.write_direct_chunk((0,), bytes(7))
    packed.id.write_direct_chunk((20,), bytes(4))
  `,
})

for (const assert of [
  "self['signed'].dtype.enum == {'LOW': -2, 'HIGH': 7} and self['plain'].dtype.enum == None",
  "self['wide'].dtype.enum['MOST'] == 9223372036854775807",
  "[self[name].dtype.encoding for name in ['text', 'bytes', 'plain']] == ['utf-8', 'ascii', None]",
  "[self[name].stored_size for name in ['plain', 'packed', 'wide']] == [40, 11, 0]",
  "self['plain'].attrs['a'].stored_size == None",
]) {
  for (const fastPaths of [true, false])
    t.same(errorsOf(file, { assert, additionalMembers: true }, { fastPaths }), [], assert)
}
