"""Writes the sound files that are to be damaged into the current folder, and prints a schema for them all.

The schema asks for every name and value, so a copy that passes has been read exactly as its original.
"""
import json
import pathlib
import sys

import h5py
import numpy as np
from h5py import h5d, h5p, h5s, h5t

sys.path.append(str(pathlib.Path(__file__).parents[2] / "test/native/cases"))
import encoders  # noqa: E402
from properties import create_file  # noqa: E402

VALUES = np.arange(240).reshape(12, 20) // 3
FORMATS = [
    {"bounds": "earliest"},
    {"bounds": "latest"},
    {"bounds": "earliest", "sizes": (4, 4), "userBlock": 512},
    {"bounds": "latest", "sizes": (4, 8), "order": True},
]


def store(group, name, file_type, *filters, early=False):
    creation = h5p.create(h5p.DATASET_CREATE)
    creation.set_chunk((8, 20))
    if early:
        creation.set_alloc_time(h5d.ALLOC_TIME_EARLY)
    for number, values in filters:
        creation.set_filter(number, h5py.h5z.FLAG_OPTIONAL, values)
    dataset = h5d.create(group.id, name.encode(), file_type, h5s.create_simple(VALUES.shape), creation)
    dataset.write(h5s.ALL, h5s.ALL, VALUES)


def indexes(group):
    group["contiguous"] = VALUES[:2].astype("f8")
    group["contiguous"].attrs["range"] = [0, 80]
    store(group, "implicit", h5t.STD_U8LE, early=True)
    data = VALUES.astype(">i2")
    group.create_dataset("single", data=data, chunks=data.shape, compression="gzip")
    group.create_dataset("fixed", data=data, chunks=(8, 8), compression="gzip", shuffle=True, fletcher32=True)
    group.create_dataset("extensible", data=data[:2], chunks=(1, 3), maxshape=(2, None))
    group.create_dataset("tree", data=data, chunks=(10, 10), compression="lzf", maxshape=(None, None))
    group.create_dataset("sparse", (100,), "f2", chunks=(10,), fillvalue=2, maxshape=(None,))[50] = 1


def codecs(group):
    narrow = h5t.STD_I16LE.copy()
    narrow.set_precision(9)
    store(group, "nbit", narrow, (encoders.NBIT, ()))
    store(group, "scaled", h5t.STD_I32LE, (encoders.SCALE_OFFSET, (2, 0)))
    store(group, "szip", h5t.STD_I16LE, encoders.szip("neighbour", 8))
    store(group, "blosc", h5t.STD_I32LE, encoders.blosc("lz4", "shuffle"))
    store(group, "bzip2", h5t.STD_I16LE, (encoders.BZIP2, (1,)))
    store(group, "vbz", h5t.STD_I16LE, encoders.vbz(0, 2))


def types(group):
    group["variable"] = ["alpha", "béta", "gamma"]
    group.create_dataset("chunked", data=["one", "two", "three"], chunks=(2,), compression="gzip")
    group["fixed"] = np.array([b"one", b"two"])
    group["table"] = np.array([(1, "a", [1, 2])], [("id", "u2"), ("name", h5py.string_dtype()), ("pair", "f4", 2)])
    group.create_dataset("enum", data=[0, 1], dtype=h5py.enum_dtype({"OFF": 0, "ON": 1}))
    group.create_dataset("ragged", (2,), h5py.vlen_dtype("i4"))[0] = [1, 2, 3]
    group.attrs["title"] = "damaged"


def links(group):
    tree = group.create_group("tree")
    for index in range(10):
        tree[f"n{index}"] = tree.attrs[f"n{index}"] = index
    tree["up"] = group
    group["soft"] = h5py.SoftLink("/links/tree/n1")
    group["source"] = [1, 2, 3]
    group["object"] = group["source"].ref
    group["region"] = group["source"].regionref[1:]
    if group.file.id.get_create_plist().get_sizes()[1] == 8:
        layout = h5py.VirtualLayout((7,), "i8")
        layout[1::2] = h5py.VirtualSource(".", "/links/source", (3,))
        group.create_virtual_dataset("virtual", layout, fillvalue=9)
        # libhdf5 opens only the first of these, which have one form.
        for name in ("virtual blocks", "virtual blocks again"):
            layout = h5py.VirtualLayout((7,), "i8")
            layout[:3] = h5py.VirtualSource(".", "/links/source", (3,))
            layout[4:6] = h5py.VirtualSource(".", "/links/source", (3,))[1:]
            group.create_virtual_dataset(name, layout, fillvalue=9)


def describe_values(values, file):
    values = np.asarray(values)
    if values.dtype.names:
        return {"fields": {name: describe_values(values[name], file) for name in values.dtype.names}}
    first = values.flat[0]
    if isinstance(first, h5py.Reference):
        return {"target": describe(file[first])}
    if isinstance(first, np.ndarray):
        return {"enum": np.concatenate(values).tolist()}
    if isinstance(first, bytes):
        return {"enum": [text.decode() for text in values.flat]}
    return {"const": values.tolist()}


def describe(item):
    attributes = [{"name": name, "required": True, **describe_values(item.attrs[name], item.file)} for name in item.attrs]
    if isinstance(item, h5py.Dataset):
        values = describe_values(item[()], item.file)
        return {"type": "dataset", "shape": item.shape, "attrs": attributes, **values}
    members = {name: {"$ref": "#/members/links"} if name == "up" else describe(item[name]) for name in item}
    required = [name for name in item if not name.startswith("virtual")]
    return {"type": "group", "members": members, "required": required, "attrs": attributes}


encoders.register_vbz()
members = {}
for fill in (indexes, codecs, types, links):
    for number, properties in enumerate(FORMATS):
        with create_file(f"{fill.__name__}-{number}.h5", properties) as file:
            fill(file.create_group(fill.__name__))
    with h5py.File(f"{fill.__name__}-0.h5") as file:
        members[fill.__name__] = describe(file[fill.__name__])
json.dump({"members": members, "minMembers": 1}, sys.stdout)
