"""Writes ZFP chunks with the real plugin: sound ones in zfp.h5, beside what it decodes, and spoilt ones."""
import itertools
import struct

import h5py
import numpy as np

ZFP = 32013


def double(value):
    return struct.unpack("<2I", struct.pack("<d", value))


MODES = {
    "rate": (1, 0, *double(9.5)),
    "precision": (2, 0, 14),
    "accuracy": (3, 0, *double(0.01)),
    "expert": (4, 0, 40, 300, 20, 2**32 - 12),
    "lossless": (5, 0),
}
CHUNKS = {(131,): (50,), (9, 13): (5, 13), (3, 7, 6): (1, 7, 5), (5, 3, 6): (5, 3, 6), (2, 5, 3, 5): (2, 5, 3, 5)}


def write(file, name, data, chunks, mode):
    return file.create_dataset(name, data=data, chunks=chunks, compression=ZFP, compression_opts=MODES[mode])


if __name__ == "__main__":
    rng = np.random.default_rng(1)
    with h5py.File("zfp.h5", "w") as out:
        for mode, dtype, shape in itertools.product(MODES, ["f4", "f8", "i4", "i8"], CHUNKS):
            write(out, f"{mode} {dtype} {shape}/packed", rng.normal(0, 1e4, shape).astype(dtype), CHUNKS[shape], mode)
    with h5py.File("zfp.h5", "a") as out:
        for group in out.values():
            group["plain"] = group["packed"][...]
    with h5py.File("zfp-cut.h5", "w") as out:
        for mode, kept in itertools.product(MODES, [1, -9]):
            dataset = write(out, f"{mode} to {kept}", rng.normal(0, 1e4, (20, 20)), (20, 20), mode)
            dataset.id.write_direct_chunk((0, 0), dataset.id.read_direct_chunk((0, 0))[1][:kept])
