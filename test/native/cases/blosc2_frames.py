"""Writes Blosc2 chunks with the real encoders. Each group has the same values as `packed` and as `plain`.

Use: blosc2_frames.py FILE SEED    Random frames, from python-blosc2.
     blosc2_frames.py FILE         files/blosc2.h5. This needs hdf5plugin too, and a libhdf5 before 2.2.
"""
import itertools
import random
import sys

import blosc2
import h5py
import numpy as np

CODECS = ["blosclz", "lz4", "lz4hc", "zlib", "zstd"]
FILTERS = {"no filter": 0, "shuffle": 1, "bitshuffle": 2, "delta": 3}
BLOSC2 = 32026
Filter = blosc2.Filter


def ramp(shape, dtype):
    return (np.arange(np.prod(shape)) // 3 % 101).reshape(shape).astype(dtype)


def through_filter(file, name, data, chunks, **settings):
    import hdf5plugin

    file.create_dataset(f"{name}/plain", data=data, compression=9)
    file.create_dataset(f"{name}/packed", data=data, chunks=chunks, **hdf5plugin.Blosc2(**settings))


def as_frame(file, name, array, frame=None):
    """As detectors and PyTables do: they compress a chunk themselves, in blocks of their own choice."""
    file.create_dataset(f"{name}/plain", data=array[...], compression=9)
    options = {"chunks": array.shape, "compression": BLOSC2, "allow_unknown_filter": True}
    packed = file.create_dataset(f"{name}/packed", array.shape, array.dtype, **options)
    packed.id.write_direct_chunk((0,) * array.ndim, frame or array.to_cframe())


def pipeline(filters, **settings):
    return {"filters": filters, "filters_meta": [0] * len(filters), "nthreads": 1, **settings}


def write_chosen(file):
    for codec, (name, number) in zip(CODECS, itertools.cycle(FILTERS.items())):
        through_filter(file, f"{codec}, {name}", ramp((1003,), "<i4"), (600,), cname=codec, filters=number)
    through_filter(file, "level 0", ramp((9, 7), ">i2"), (9, 7), clevel=0)
    through_filter(file, "three axes", ramp((9, 10, 11), "<f8"), (5, 10, 7))
    through_filter(file, "zeros", np.zeros(500, "u1"), (500,))
    through_filter(file, "runs", np.full(2000, 0x0307, "<u2"), (2000,), cname="lz4")
    data, tiles = ramp((23, 37), "<u2"), {"chunks": (12, 30), "blocks": (5, 16)}
    as_frame(file, "padded blocks", blosc2.asarray(data, **tiles))
    as_frame(file, "delta of blocks", blosc2.asarray(data, **tiles, cparams=pipeline([Filter.DELTA, Filter.BITSHUFFLE])))
    special = {"chunks": (4, 5), "blocks": (3, 2)}
    as_frame(file, "special zeros", blosc2.zeros((6, 5), "<i4", **special))
    as_frame(file, "special value", blosc2.full((6, 5), 1234, "<i4", **special))
    as_frame(file, "special NaN", blosc2.nans((6, 5), "<f4", **special))


def write_random(file, name, rng):
    rank = rng.randint(1, 4)
    shape = tuple(rng.randint(1, int(9000 ** (1 / rank))) for _ in range(rank))
    dtype = np.dtype(rng.choice(["u1", ">i2", "<i4", "<f4", "<f8", "S3", "S24", "S300"]))
    data = ramp(shape, dtype)
    noisy = np.random.default_rng(rng.randrange(2**32)).random(shape) < rng.choice([0, 0.1, 1])
    data[noisy] = np.random.default_rng(1).integers(0, 250, noisy.sum()).astype(dtype)
    settings = pipeline(
        [Filter.DELTA] * rng.randint(0, 1) + rng.sample([Filter.SHUFFLE, Filter.BITSHUFFLE], rng.randint(0, 2)),
        codec=blosc2.Codec[rng.choice(CODECS).upper()],
        clevel=rng.randint(0, 9),
        splitmode=rng.choice([blosc2.SplitMode.ALWAYS_SPLIT, blosc2.SplitMode.NEVER_SPLIT]),
        typesize=dtype.itemsize,
    )
    if rng.random() < 0.3:
        settings["blocksize"] = rng.choice([0, 1000, 4096])
        plain = blosc2.SChunk(data.nbytes, data.tobytes(), cparams=settings)
        as_frame(file, name, np.frombuffer(plain.decompress_chunk(0), dtype).reshape(shape), plain.to_cframe())
    else:
        chunks = tuple(rng.randint((length + 2) // 3, length) for length in shape)
        blocks = tuple(rng.randint((length + 2) // 3, length) for length in chunks)
        as_frame(file, name, blosc2.asarray(data, chunks=chunks, blocks=blocks, cparams=settings))


if __name__ == "__main__":
    with h5py.File(sys.argv[1], "w", libver=("v110", "v110")) as out:
        if len(sys.argv) == 2:
            write_chosen(out)
        else:
            source = random.Random(int(sys.argv[2]))
            for index in range(80):
                write_random(out, str(index), source)
