"""Prints the seeds of native/fuzz/codecs.cpp as JSON, in hex: chunks as the filters' own encoders write them."""
import io
import json
import pathlib
import struct
import sys

import h5py
import numpy as np
from h5py import h5d, h5p, h5s, h5t, h5z

sys.path.append(str(pathlib.Path(__file__).parents[1] / "test/native/cases"))
import encoders  # noqa: E402
import zfp  # noqa: E402

COUNT = 200
GZIP, SHUFFLE, FLETCHER32, LZF = (1, (4,)), (2, ()), (3, ()), (32000, ())
INTEGERS = [h5t.STD_U8LE, h5t.STD_I16LE, h5t.STD_I32BE, h5t.STD_U64LE]


def pack(filters, stored, size):
    head = struct.pack(">HBB", size, 0, len(filters) - 1)
    fields = [struct.pack(f">HB{len(values)}I", number, len(values), *values) for number, values in filters]
    return b"".join([head, *fields, stored]).hex()


def seed(*filters, file_type=h5t.STD_I16LE):
    creation = h5p.create(h5p.DATASET_CREATE)
    creation.set_chunk((COUNT,))
    for number, values in filters:
        creation.set_filter(number, h5z.FLAG_OPTIONAL, values)
    with h5py.File(io.BytesIO(), "w") as file:
        dataset = h5d.create(file.id, b"a", file_type, h5s.create_simple((COUNT,)), creation)
        dataset.write(h5s.ALL, h5s.ALL, np.arange(COUNT) // 8 % 11)
        skipped, stored = dataset.read_direct_chunk((0,))
        assert skipped == 0, filters
        settled = [dataset.get_create_plist().get_filter(index) for index in range(len(filters))]
    return pack([(number, values) for number, _, values, _ in settled], stored, COUNT * file_type.get_size())


def zstd():
    """A frame can hold its bytes as they are, and so needs no encoder."""
    frame = bytes([0x28, 0xB5, 0x2F, 0xFD, 0x20, COUNT]) + struct.pack("<I", COUNT << 3 | 1)[:3]
    return pack([(32015, ())], frame + bytes(range(COUNT)), COUNT)


def blosc2():
    """Debian 12 has no encoder, so these come from the tests' file."""
    with h5py.File(pathlib.Path(__file__).parents[1] / "test/native/files/blosc2.h5") as file:
        for dataset in [group["packed"] for group in file.values()]:
            number, _, values, _ = dataset.id.get_create_plist().get_filter(0)
            stored = dataset.id.read_direct_chunk((0,) * dataset.ndim)[1]
            yield pack([(number, values)], stored, np.prod(dataset.chunks) * dataset.dtype.itemsize)


def narrowed(file_type):
    narrow = file_type.copy()
    narrow.set_precision(5)
    narrow.set_offset(2)
    return narrow


encoders.register_vbz()
SUBJECTS = {
    "gzip": [seed(GZIP)],
    "shuffle": [seed(SHUFFLE)],
    "fletcher32": [seed(FLETCHER32)],
    "lzf": [seed(LZF)],
    "lz4": [seed((32004, (size,))) for size in (16, 4096)],
    "zstd": [zstd()],
    "bitshuffle": [seed((32008, (0, compression))) for compression in (0, 2)]
    + [pack([(32008, (0, 0, 1, COUNT, 3))], struct.pack(">QII", COUNT, COUNT, COUNT + 9) + bytes.fromhex(zstd())[7:], COUNT)],
    "blosc": [
        seed(encoders.blosc(codec, shuffle), file_type=h5t.STD_U64LE)
        for codec in encoders.BLOSC_CODECS
        for shuffle in encoders.BLOSC_SHUFFLES
    ],
    "blosc2": list(blosc2()),
    "zfp": [
        seed((zfp.ZFP, mode), file_type=file_type)
        for mode in zfp.MODES.values()
        for file_type in (h5t.IEEE_F32LE, h5t.IEEE_F64LE, h5t.STD_I32LE)
    ],
    "bzip2": [seed((encoders.BZIP2, (1,)))],
    "vbz": [
        seed(encoders.vbz(version, file_type.get_size(), level=level), file_type=file_type)
        for version in (0, 1)
        for level in (0, 1)
        for file_type in INTEGERS[:3]
    ],
    "szip": [
        seed(encoders.szip(option, block), file_type=file_type)
        for option, block in [("entropy", 8), ("neighbour", 32)]
        for file_type in INTEGERS
    ],
    "nbit": [seed((encoders.NBIT, ()), file_type=narrowed(file_type)) for file_type in INTEGERS],
    "scaleoffset": [seed((encoders.SCALE_OFFSET, (2, 0)), file_type=file_type) for file_type in INTEGERS]
    + [seed((encoders.SCALE_OFFSET, (0, 2)), file_type=file_type) for file_type in (h5t.IEEE_F32LE, h5t.IEEE_F64BE)],
    "pipeline": [seed(SHUFFLE, GZIP, FLETCHER32), seed((encoders.SCALE_OFFSET, (2, 0)), FLETCHER32, GZIP)],
}
print(json.dumps(SUBJECTS))
