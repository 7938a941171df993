"""Writes sound.h5 with the real encoders, and damaged.h5 with one spoilt chunk in each dataset."""
import json
import struct
import subprocess
import sys
import zlib

import h5py
import numpy as np
from h5py import h5d, h5p, h5s, h5t, h5z

from encoders import BLOSC_CODECS, BLOSC_SHUFFLES, BZIP2, blosc, register_vbz, szip, vbz
from storage import FILTERS

ZSTD, BITSHUFFLE = 32015, 32008
STAGES = {
    **FILTERS,
    "lz4 in one block": (32004, ()),
    "lz4 in tiny blocks": (32004, (16,)),
    "bitshuffle in tiny blocks": (BITSHUFFLE, (8, 0)),
    "bitshuffle+lz4 in tiny blocks": (BITSHUFFLE, (8, 2)),
    "bzip2": (BZIP2, (9,)),
    **{f"blosc+{codec}+{shuffle}": blosc(codec, shuffle) for codec in BLOSC_CODECS for shuffle in BLOSC_SHUFFLES},
    **{f"vbz {version} of bytes": vbz(version, 1) for version in (0, 1)},
}
PIPELINES = [[name] for name in STAGES] + [
    ["shuffle", "gzip", "fletcher32"],
    ["fletcher32", "shuffle", "lzf"],
    ["gzip", "shuffle"],
    ["lz4 in tiny blocks", "fletcher32", "gzip", "lzf"],
    ["bitshuffle", "gzip"],
    ["shuffle", "bzip2", "fletcher32"],
]
# Several blocks of every codec, and a few elements over.
LENGTH = 9005


def samples():
    rng = np.random.default_rng(1)
    arrays = {}
    for dtype in ("u1", ">i2", "<u4", "<i8"):
        noise = np.frombuffer(rng.bytes(LENGTH * np.dtype(dtype).itemsize), dtype)
        # The first half shrinks and the second does not, which makes encoders store it as it is.
        arrays[dtype] = np.concatenate([np.resize(noise[:37], LENGTH // 2), noise[LENGTH // 2 :]]).astype(
            dtype
        )
    for width in (3, 16):
        arrays[f"S{width}"] = np.array([f"{n * 7919:016x}"[-width:] for n in range(LENGTH)], f"S{width}")
    return arrays


def create(file, name, like, stages, chunk=None):
    properties = h5p.create(h5p.DATASET_CREATE)
    properties.set_chunk((chunk or len(like),))
    for filter_id, parameters in stages:
        properties.set_filter(filter_id, h5z.FLAG_OPTIONAL, parameters)
    space = h5s.create_simple(like.shape)
    return h5py.Dataset(h5d.create(file.id, name.encode(), h5t.py_create(like.dtype), space, properties))


def encoded(data, stage):
    """The chunk that a filter's own encoder makes of `data`."""
    with h5py.File("scratch", "w", driver="core", backing_store=False) as file:
        dataset = create(file, "data", data, [stage])
        dataset[...] = data
        file.flush()
        skipped, chunk = dataset.id.read_direct_chunk((0,))
        assert skipped == 0, f"no encoder for filter {stage[0]}"
        return chunk


def zstd(data, *options):
    return subprocess.run(["zstd", "-cq", *options], input=data, stdout=subprocess.PIPE, check=True).stdout


def bitshuffle_zstd(data, block=4096):
    """Debian's bitshuffle is older than this mode, so its blocks go through the zstd command here."""
    shuffled = encoded(data, (BITSHUFFLE, (block, 0)))
    whole, step = len(data) // 8 * 8 * data.itemsize, block * data.itemsize
    frames = [zstd(shuffled[start : min(start + step, whole)]) for start in range(0, whole, step)]
    return (
        struct.pack(">QI", data.nbytes, step)
        + b"".join(struct.pack(">I", len(f)) + f for f in frames)
        + shuffled[whole:]
    )


def with_old_checksum(chunk):
    return chunk[:-4] + bytes([chunk[-3], chunk[-4], chunk[-1], chunk[-2]])


def write_chunk(file, name, like, stage, chunk):
    create(file, name, like, [stage]).id.write_direct_chunk((0,), chunk)


def write_sound(file, arrays):
    for dtype, data in arrays.items():
        group = file.create_group(dtype)
        for names in PIPELINES:
            for chunk in (LENGTH, 1001):
                create(
                    group, f"{', '.join(names)} by {chunk}", data, [STAGES[name] for name in names], chunk
                )[...] = data
        raw = data.tobytes()
        write_chunk(group, "zstd", data, (ZSTD, (3,)), zstd(raw, f"--stream-size={len(raw)}"))
        write_chunk(group, "zstd of undeclared size", data, (ZSTD, ()), zstd(raw, "-19"))
        write_chunk(group, "bitshuffle+zstd", data, (BITSHUFFLE, (0, 3)), bitshuffle_zstd(data))
        write_chunk(
            group,
            "old fletcher32",
            data,
            FILTERS["fletcher32"],
            with_old_checksum(encoded(data, FILTERS["fletcher32"])),
        )


def overwritten(chunk, at, layout, value):
    return chunk[:at] + struct.pack(layout, value) + chunk[at + struct.calcsize(layout) :]


def write_damaged(file):
    data = np.arange(4000, dtype="<i4") // 16
    stages = {
        **FILTERS,
        "bzip2": STAGES["bzip2"],
        "blosc": blosc("lz4", "shuffle"),
        "vbz": vbz(0, 4),
        "vbz without zstd": vbz(0, 4, level=0),
        "vbz of half bytes": vbz(1, 1, level=0),
        "szip": szip("neighbour", 16),
    }
    encoders = {name: (stage, lambda part, stage=stage: encoded(part, stage)) for name, stage in stages.items()}
    encoders["zstd"] = ((ZSTD, ()), lambda part: zstd(part.tobytes()))
    encoders["bitshuffle+zstd"] = ((BITSHUFFLE, (0, 3)), bitshuffle_zstd)
    for name, (stage, encode) in encoders.items():
        chunk = encode(data)
        spoilt = {
            "cut": chunk[:-3],
            "one byte": chunk[:1],
            "too few": encode(data[:-8]),
            "too many": encode(np.tile(data, 2)),
        }
        if name in ("gzip", "fletcher32", "zstd"):
            spoilt["flipped"] = chunk[:-1] + bytes([chunk[-1] ^ 1])
        if name in ("lz4", "bitshuffle+lz4", "bitshuffle+zstd"):
            spoilt["huge size"] = overwritten(chunk, 0, ">Q", 2**63)
            spoilt["odd block size"] = overwritten(chunk, 8, ">I", 12)
            spoilt["huge block"] = overwritten(chunk, 12, ">I", 2**32 - 1)
            spoilt["empty block"] = overwritten(chunk, 12, ">I", 0)
        if name == "blosc":
            spoilt["huge size"] = overwritten(chunk, 4, "<I", 2**31 - 17)
            spoilt["huge block size"] = overwritten(chunk, 8, "<I", 2**30)
            spoilt["longer than stored"] = overwritten(chunk, 12, "<I", 2**20)
            spoilt["block outside"] = overwritten(chunk, 16, "<I", 2**30)
        if name.startswith(("vbz", "szip")):
            spoilt["huge size"] = overwritten(chunk, 0, "<I", 2**32 - 4)
        if name in ("vbz without zstd", "vbz of half bytes"):
            spoilt["long keys"] = overwritten(chunk, 4, "<I", 2**32 - 1)
        if name == "bzip2":
            spoilt["flipped"] = overwritten(chunk, 10, "B", chunk[10] ^ 1)
        for fault, content in spoilt.items():
            write_chunk(file, f"{name}: {fault}", data, stage, content)
    write_chunk(
        file,
        "lz4: no block size",
        data,
        FILTERS["lz4"],
        overwritten(encoded(data, FILTERS["lz4"]), 8, ">I", 0),
    )
    write_chunk(file, "lzf: copies from before the start", data, FILTERS["lzf"], b"\x00a\x3f\xff")
    # libhdf5 would read past the end of the source's chunk.
    layout = h5py.VirtualLayout(data.shape, data.dtype)
    layout[...] = h5py.VirtualSource(".", "gzip: too few", data.shape)
    file.create_virtual_dataset("virtual: too few", layout)
    # Only the end of an edge chunk may be left out, and not the padding between its rows.
    narrow = file.create_dataset("gzip: edge without padding", (4, 3), "<i4", chunks=(4, 5), maxshape=(4, 5), compression=1)
    narrow.id.write_direct_chunk((0, 0), zlib.compress(bytes(4 * 3 * 4)))
    write_chunk(file, "gzip: bomb", data, FILTERS["gzip"], zlib.compress(bytes(2**24)))


def write_extreme_checksums(file):
    """Sums that are 0 or a multiple of 65535, on either side of the lengths at which they are reduced."""
    for byte in (0, 255):
        for length in (1, 2, 511, 512, 513, 719, 720, 721, 131070):
            create(file, f"{length} of {byte}", np.empty(length, "u1"), [FILTERS["fletcher32"]])[...] = byte


if __name__ == "__main__":
    assert all(
        h5z.filter_avail(filter_id) for filter_id in (32004, BITSHUFFLE, BZIP2)
    ), "an encoder is not installed"
    register_vbz()
    arrays = samples()
    with h5py.File("sound.h5", "w") as out:
        write_sound(out, arrays)
    with h5py.File("damaged.h5", "w") as out:
        write_damaged(out)
    with h5py.File("checksums.h5", "w") as out:
        write_extreme_checksums(out)
    with h5py.File("sound.h5") as sound, h5py.File("damaged.h5") as damaged:
        # As text, since JSON.parse would round the integers.
        values = {dtype: data.astype(str).tolist() for dtype, data in arrays.items()}
        json.dump({"values": values, "sound": list(sound["u1"]), "damaged": list(damaged)}, sys.stdout)
