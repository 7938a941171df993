"""Writes pairs of files into the current folder, NAME.h5 and NAME-damaged.h5, and prints where each is damaged."""
import json
import pathlib
import sys

import h5py
import numpy as np
from h5py import h5d, h5p, h5s, h5t

sys.path.append(str(pathlib.Path(__file__).parents[1] / "native/cases"))
import encoders  # noqa: E402

VALUES = np.random.default_rng(1).integers(0, 99, (60, 40), "i4")
TEXTS = np.array([f"text {number}" for number in range(30)], h5py.string_dtype())
places = {}


def pair(name, place, write, damage, version="earliest"):
    """`write` fills the group /g. `damage` changes the bytes, and is given that group too."""
    with h5py.File(f"{name}.h5", "w", libver=version) as file:
        write(file.create_group("g"))
    content = bytearray(pathlib.Path(f"{name}.h5").read_bytes())
    with h5py.File(f"{name}.h5") as file:
        damage(content, file["g"])
    pathlib.Path(f"{name}-damaged.h5").write_bytes(content)
    places[name] = place


def put(content, place, new):
    content[place:place + len(new)] = new


def last(sought, offset=0, new=b"XXXX"):
    return lambda content, _: put(content, content.rindex(sought) + offset, new)


def last_chunk(content, group):
    stored = group["d"].id
    chunk = stored.get_chunk_info(stored.get_num_chunks() - 1)
    put(content, chunk.byte_offset, b"\xf7" * chunk.size)


def dataset(data=VALUES, **options):
    return lambda group: group.create_dataset("d", data=data, **options)


def filtered(number, values):
    def write(group):
        creation = h5p.create(h5p.DATASET_CREATE)
        creation.set_chunk((20, 40))
        creation.set_filter(number, h5py.h5z.FLAG_OPTIONAL, values)
        h5d.create(group.id, b"d", h5t.STD_I32LE, h5s.create_simple(VALUES.shape), creation).write(h5s.ALL, h5s.ALL, VALUES)
    return write


def members(group):
    for number in range(40):
        group[f"member {number}"] = number


def attributes(group):
    group.attrs.update({f"attribute {number}": number for number in range(40)})


def ordered(fill):
    return lambda group: fill(group.create_group("d", track_order=True))


def committed(group):
    group["d"] = np.dtype("i4")
    group["d"].attrs["a"] = "text"


def header(content, group):
    put(content, h5py.h5o.get_info(group["d"].id).addr, b"\xff" * 8)


def second_key(content, _):
    put(content, content.rindex(b"TREE") + 24 + 40, bytes(32))


pair("chunk-shuffled", "/g/d", dataset(chunks=(20, 40), shuffle=True, compression="gzip"), last_chunk)
for name, (number, values) in {
    "gzip": (1, (4,)), "fletcher32": (3, ()), "lzf": (32000, ()), "bzip2": (encoders.BZIP2, (1,)),
    "blosc": encoders.blosc("lz4", "shuffle"),
}.items():
    pair(f"chunk-{name}", "/g/d", filtered(number, values), last_chunk)

SMALL = {"chunks": (1, 4), "compression": "gzip"}
for index, signatures, options in [
    ("fixed", "FAHD FADB", {}),
    ("extensible", "EAHD EAIB EASB EADB", {"maxshape": (None, 40)}),
    ("tree", "BTHD BTIN BTLF", {"maxshape": (None, None)}),
]:
    pair(f"chunk-in-{index}", "/g/d", dataset(**SMALL, **options), last_chunk, "latest")
    for signature in signatures.split():
        pair(f"index-{signature}", "/g/d", dataset(chunks=(1, 4), **options), last(signature.encode()), "latest")
pair("chunk-single", "/g/d", dataset(chunks=VALUES.shape, compression="gzip"), last_chunk, "latest")
pair("chunk-of-texts", "/g/d", dataset(TEXTS, chunks=(10,), compression="gzip"), last_chunk)
pair("index-old", "/g/d", dataset(chunks=(1, 4)), last(b"TREE"))
pair("index-key", "/g/d", dataset(chunks=(10, 40), fletcher32=True), second_key)
pair("chunk-past-the-end", "/g/d", dataset(chunks=(10, 40)), last(b"TREE", 24 + 32 + 4, b"\1"))
pair("filter-id", "/g/d", dataset(compression="gzip"), last(b"deflate", -7, b"\1"))
pair("filter-zeros", "/g/d", dataset(compression="gzip"), last(b"deflate", -8, bytes(9)))

RAGGED = np.array([np.arange(3), np.arange(5)], h5py.vlen_dtype("i8"))
TABLE = np.array([(1, "text")], [("number", "i2"), ("text", h5py.string_dtype())])
for name, data in {"texts": TEXTS, "ragged": RAGGED, "table": TABLE}.items():
    pair(f"heap-{name}", "/g/d", dataset(data), last(b"GCOL"))
    pair(f"heap-attribute-{name}", "/g@a", lambda group: group.attrs.create("a", data), last(b"GCOL"))
pair("heap-committed-type", "/g/d@a", committed, last(b"GCOL"))

pair("attribute-name", "/g", lambda group: group.attrs.create("named", 1), last(b"named", 5, b"x"))
for version in ("earliest", "latest"):
    pair(f"header-{version}", "/g/d", dataset(), header, version)
for signature in "SNOD HEAP TREE".split():
    pair(f"links-{signature}", "/g", members, last(signature.encode()))
for signature in "FRHP FHDB BTHD BTLF".split():
    pair(f"links-{signature}", "/g", members, last(signature.encode()), "latest")
    pair(f"attributes-{signature}", "/g", attributes, last(signature.encode()), "latest")
for fill in (members, attributes):
    pair(f"order-of-{fill.__name__}", "/g/d", ordered(fill), last(b"BTLF"), "latest")

json.dump(places, sys.stdout)
