"""Writes copies of HDF5 files, each with one ordinary fault in a dataset chosen at random.

Use: faults.py FOLDER FILE...  For each file it prints, as JSON, its copies {path, kind, dataset}.
"""
import json
import os
import random
import shutil
import sys

import h5py
import numpy as np


def of_wrong_type(values):
    """Another kind of type, and not only another width: floats and integers swap, and text becomes numbers."""
    return np.zeros(values.shape, "i8" if values.dtype.kind == "f" else "f8")


# What takes the dataset's place, and whether the dataset can have the fault.
FAULTS = {
    "type": (of_wrong_type, lambda dataset: dataset.shape is not None),
    "rank": (lambda values: values[..., None], lambda dataset: dataset.shape is not None),
    "short": (lambda values: values[:-1], lambda dataset: dataset.shape and dataset.shape[0] > 1),
    "gone": (None, lambda dataset: True),
}


def datasets_in(path):
    """The paths of the datasets that can have each fault."""
    found = {kind: [] for kind in FAULTS}

    def note(name, item):
        for kind, (_, fits) in FAULTS.items():
            if isinstance(item, h5py.Dataset) and fits(item):
                found[kind].append(name)

    with h5py.File(path, "r") as file:
        file.visititems(note)
    return found


def plant(path, name, change):
    with h5py.File(path, "r+") as file:
        old = file[name]
        del file[name]
        if not change:
            return
        values = change(np.asarray(old[()], old.dtype.base))
        new = file.create_dataset(name, data=values)
        for key in old.attrs:
            new.attrs.create(key, old.attrs[key], dtype=old.attrs.get_id(key).dtype)


def faulty_copies(source, stem):
    rng = random.Random(os.path.basename(source))
    for kind, names in datasets_in(source).items():
        path = f"{stem}-{kind}.h5"
        for name in rng.sample(names, len(names)):
            shutil.copyfile(source, path)
            try:
                plant(path, name, FAULTS[kind][0])
            except (OSError, TypeError, ValueError, RuntimeError):
                continue  # h5py cannot copy every dataset: one may need a filter that it lacks.
            yield {"path": path, "kind": kind, "dataset": name}
            break


if __name__ == "__main__":
    folder, *sources = sys.argv[1:]
    print(json.dumps([list(faulty_copies(path, os.path.join(folder, str(at)))) for at, path in enumerate(sources)]))
