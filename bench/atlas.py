"""A cell atlas: `write CELLS FOLDER` makes atlas.h5ad and a profile of 20 rules; `check FOLDER` is those in pandas."""
import json
import sys
from pathlib import Path

import h5py
import numpy as np

TERMS = [f"TERM:{n:07}" for n in range(500_000)]
CHOICES = {
    "tissue": ["reef", "shore", "marsh", "dune"],
    "sex": ["female", "male", "unknown"],
    "assay": [f"assay {n}" for n in range(12)],
    "stage": ["larva", "young", "adult"],
    "suspension": ["cell", "nucleus"],
    "disease": ["none", "rust", "blight"],
}
PATTERNS = {"donor": (r"D\d{5}$", "D{:05}", 20_000), "sample": (r"S-\d+$", "S-{}", 50_000), "site": (r"site_\d+$", "site_{}", 40)}
RANGES = {
    "genes": ("i4", 200, 20_000),
    "counts": ("i8", 500, 1_000_000),
    "mito": ("f4", 0, 1),
    "doublet": ("f4", 0, 1),
    "age": ("f8", 0, 120),
    "batch": ("i2", 0, 999),
}
NULLABLE = {"passage": (0, 50), "depth": (1, 4000)}
COLUMNS = ["cell_type", *CHOICES, *PATTERNS, *RANGES, *NULLABLE]
INDEX = r"cell\d+$"


def profile():
    rules = {
        "_index": {"pattern": INDEX},
        "cell_type": {"enum": {"$file": "terms.txt"}},
        **{name: {"enum": values} for name, values in CHOICES.items()},
        **{name: {"pattern": pattern} for name, (pattern, *_) in PATTERNS.items()},
        **{name: {"minimum": low, "maximum": high} for name, (*_, low, high) in {**RANGES, **NULLABLE}.items()},
    }
    across = {"if": {"fields": {"suspension": {"const": "nucleus"}}}, "then": {"fields": {"mito": {"maximum": 0.5}}}}
    members = {name: {"rule": "atlas/" + name.strip("_").replace("_", "-"), **rule} for name, rule in rules.items()}
    obs = {"required": COLUMNS, "members": members, "rows": {"rule": "atlas/nuclei", **across}}
    return {"appliesTo": "anndata", "view": "anndata", "members": {"obs": obs}}


def mark(element, kind, version="0.2.0", **more):
    element.attrs.update({"encoding-type": kind, "encoding-version": version, **more})
    return element


def put(group, name, values):
    if isinstance(values, list):
        mark(group.create_dataset(name, data=values, dtype=h5py.string_dtype()), "string-array")
    else:
        mark(group.create_dataset(name, data=values), "array")


def frame(file, name, index, columns):
    group = mark(file.create_group(name), "dataframe", _index="_index")
    group.attrs["column-order"] = np.array(columns, h5py.string_dtype())
    put(group, "_index", index)
    return group


def write(cells, folder):
    random = np.random.default_rng(1)
    categories = {
        "cell_type": TERMS[::100],
        **CHOICES,
        **{name: [form.format(n) for n in range(count)] for name, (_, form, count) in PATTERNS.items()},
    }
    with h5py.File(folder / "atlas.h5ad", "w") as file:
        mark(file, "anndata", "0.1.0")
        frame(file, "var", ["gene"], [])
        obs = frame(file, "obs", [f"cell{n}" for n in range(cells)], COLUMNS)
        for name, values in categories.items():
            column = mark(obs.create_group(name), "categorical", ordered=False)
            put(column, "categories", values)
            put(column, "codes", random.integers(0, len(values), cells, np.min_scalar_type(-len(values))))
        for name, (dtype, low, high) in RANGES.items():
            put(obs, name, random.uniform(low, low + (high - low) / 2, cells).astype(dtype))
        for name, (low, high) in NULLABLE.items():
            column = mark(obs.create_group(name), "nullable-integer", "0.1.0")
            put(column, "values", random.integers(low, high, cells))
            put(column, "mask", random.random(cells) < 0.1)
    (folder / "terms.txt").write_text("\n".join(TERMS))
    (folder / "profile.json").write_text(json.dumps(profile()))


def check(folder):
    import pandas as pd

    def column(element):
        if isinstance(element, h5py.Dataset):
            return element[:]
        if "codes" in element:
            return pd.Categorical.from_codes(element["codes"][:], element["categories"].asstr()[:])
        return pd.arrays.IntegerArray(element["values"][:], element["mask"][:])

    with h5py.File(folder / "atlas.h5ad") as file:
        obs = pd.DataFrame({name: column(file["obs"][name]) for name in COLUMNS}, file["obs/_index"].asstr()[:])
    assert obs.index.str.match(INDEX).all()
    assert obs.cell_type.isin((folder / "terms.txt").read_text().splitlines()).all()
    for name, values in CHOICES.items():
        assert obs[name].isin(values).all()
    for name, (pattern, *_) in PATTERNS.items():
        assert obs[name].str.match(pattern).all()
    for name, (*_, low, high) in {**RANGES, **NULLABLE}.items():
        assert obs[name].between(low, high).all()
    assert ((obs.suspension != "nucleus") | (obs.mito <= 0.5)).all()


if sys.argv[1] == "write":
    write(int(sys.argv[2]), Path(sys.argv[3]))
else:
    check(Path(sys.argv[2]))
