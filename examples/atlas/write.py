"""Writes good.h5ad and faulty.h5ad beside this script, as anndata would."""
from pathlib import Path

import h5py
import numpy as np


def mark(element, kind, version="0.2.0", **more):
    element.attrs.update({"encoding-type": kind, "encoding-version": version, **more})
    return element


def put(group, name, values):
    if isinstance(values[0], str):
        mark(group.create_dataset(name, data=values, dtype=h5py.string_dtype()), "string-array")
    else:
        mark(group.create_dataset(name, data=values), "array")


def frame(file, name, index, columns):
    group = mark(file.create_group(name), "dataframe", _index="_index")
    group.attrs["column-order"] = np.array(list(columns), h5py.string_dtype())
    put(group, "_index", index)
    for title, values in columns.items():
        if isinstance(values[0], str):
            categories, codes = np.unique(values, return_inverse=True)
            column = mark(group.create_group(title), "categorical", ordered=False)
            put(column, "categories", categories.tolist())
            put(column, "codes", codes.astype("i1"))
        else:
            put(group, title, values)


def write(name, cells):
    with h5py.File(Path(__file__).with_name(name), "w") as file:
        mark(file, "anndata", "0.1.0")
        put(file, "X", np.ones((6, 3), "f4"))
        frame(file, "obs", [f"cell{n}" for n in range(6)], cells)
        frame(file, "var", ["gene0", "gene1", "gene2"], {})


good = {
    "donor": ["D0001"] * 3 + ["D0002"] * 3,
    "cell_type": ["anchor cell", "lantern cell", "ferry cell", "ferry cell", "lantern cell", "loom cell"],
    "tissue": ["shore", "reef", "shore", "reef", "reef", "shore"],
    "genes": [812, 1040, 655, 930, 1210, 480],
}
write("good.h5ad", good)
write(
    "faulty.h5ad",
    {
        **good,
        "cell_type": ["anchor cell", "lantern cell", "fery cell", "fery cell", "lantern cell", "loom cell"],
        "tissue": ["shore", "reef", "shore", "reef", "shore", "shore"],
        "genes": [812, 1040, 655, 930, 1210, 48],
    },
)
