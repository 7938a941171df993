"""A large BIOM table and a large loom file, and h5py scripts that check them as we do.

Use: omics.py write biom|loom FILE SCALE
     omics.py check biom|loom FILE
"""
import sys
from datetime import datetime

import h5py
import numpy as np

BLOCK = 1 << 22


def labels(prefix, count):
    return np.array([f"{prefix}{number}" for number in range(count)], h5py.string_dtype())


def write_biom_axis(file, axis, size, steps):
    """Row r has an entry in each column r + step, modulo the size, so either copy can be written in order."""
    group = file.create_group(axis)
    group.create_dataset("ids", data=labels(axis, size), compression="gzip")
    group.create_group("metadata")["depth"] = np.ones(size)
    group.create_group("group-metadata")
    group["matrix/indptr"] = np.arange(size + 1, dtype="i4") * len(steps)
    data, indices = (
        group.create_dataset(f"matrix/{name}", (size * len(steps),), dtype, compression="gzip", compression_opts=1)
        for name, dtype in [("data", "f8"), ("indices", "i4")]
    )
    for first in range(0, size, 1000):
        lines = np.arange(first, min(first + 1000, size))[:, None]
        others = np.sort((lines + (steps if axis == "observation" else -steps)) % size)
        noise = ((lines + 1) * (others + 1) * 2654435761 >> 11) % 251
        part = slice(first * len(steps), first * len(steps) + others.size)
        data[part], indices[part] = (251 // (noise + 1)).ravel(), others.ravel()


def write_biom(file, scale):
    size = int(31_623 * scale**0.5)
    steps = np.random.default_rng(1).permutation(size)[: -(-size // 10)]
    file.attrs.update({
        "id": "made up", "type": "OTU table", "format-url": "http://biom-format.org", "format-version": [2, 1],
        "generated-by": "omics.py", "creation-date": "2024-02-29T14:30:00", "shape": [size, size], "nnz": size * len(steps),
    })
    for axis in ("observation", "sample"):
        write_biom_axis(file, axis, size, steps)


def write_loom(file, scale):
    """A gigabyte of counts, in the chunks and at the level of compression that loompy chooses."""
    random = np.random.default_rng(1)
    genes, cells = 20_000, max(64, int(12_500 * scale))
    matrix = file.create_dataset("matrix", (genes, cells), "f4", chunks=(64, 64), compression="gzip", compression_opts=2)
    counts = random.poisson(0.3, 1 << 16).astype("f4")
    for first in range(0, genes, 640):
        matrix[first : first + 640] = counts[random.integers(0, 1 << 16, (min(640, genes - first), cells), "u2")]
    file.update({"attrs/LOOM_SPEC_VERSION": "3.0.0", "row_attrs/Gene": labels("gene", genes)})
    file.update({"col_attrs/CellID": labels("cell", cells), "col_attrs/umap": random.random((cells, 2))})
    file.create_group("row_graphs")
    edges = cells * 25
    file.create_group("col_graphs/knn").update(a=np.arange(edges) // 25, b=random.integers(0, cells, edges), w=random.random(edges))


def check_biom_matrix(matrix, lines, width, nnz):
    """Gives the sums of its values, of its indices, and of the lines that its entries lie in."""
    data, indices, indptr = matrix["data"], matrix["indices"], matrix["indptr"][()].astype("i8")
    lengths = np.diff(indptr)
    assert len(data) == len(indices) == nnz == indptr[-1] and indptr[0] == 0 and len(lengths) == lines
    assert (lengths >= 0).all()
    total = index_total = 0
    step = max(1, lines * BLOCK // max(1, nnz))
    for first in range(0, lines, step):
        offsets = indptr[first : first + step + 1]
        block = indices[offsets[0] : offsets[-1]]
        assert 0 <= block.min() and block.max() < width
        # Where the indices rise within each line, none repeats.
        assert np.isin(np.flatnonzero(block[1:] <= block[:-1]) + 1 + offsets[0], offsets).all()
        total += data[offsets[0] : offsets[-1]].sum()
        index_total += block.sum(dtype="i8")
    return total, index_total, lengths @ np.arange(lines)


def check_biom(file):
    assert {"id", "type", "format-url", "format-version", "generated-by"} <= set(file.attrs)
    datetime.fromisoformat(file.attrs["creation-date"])
    shape, sums = list(file.attrs["shape"]), []
    for axis, (lines, width) in {"observation": shape, "sample": shape[::-1]}.items():
        ids = file[axis]["ids"].asstr()[()]
        assert len(ids) == len(set(ids)) == lines and "group-metadata" in file[axis]
        assert all(len(category[()]) == lines for category in file[axis]["metadata"].values())
        sums.append(check_biom_matrix(file[axis]["matrix"], lines, width, file.attrs["nnz"]))
    assert sums[0] == (sums[1][0], sums[1][2], sums[1][1])


def check_loom(file):
    assert file["attrs/LOOM_SPEC_VERSION"][()] == b"3.0.0"
    shape = file["matrix"].shape
    for matrix in [file["matrix"], *file.get("layers", {}).values()]:
        assert matrix.shape == shape and matrix.dtype.kind in "iuf"
        # Every chunk must be readable.
        for first in range(0, shape[0], matrix.chunks[0]):
            matrix[first : first + matrix.chunks[0]]
    for axis, length in zip(("row", "col"), shape):
        for values in file[f"{axis}_attrs"].values():
            assert len((values if values.dtype.kind in "iuf" else values.asstr())[()]) == length
        for graph in file[f"{axis}_graphs"].values():
            a, b, w = (graph[name][()] for name in "abw")
            assert a.shape == b.shape == w.shape and w.dtype.kind == "f"
            assert all(ends.dtype.kind in "iu" and 0 <= ends.min() and ends.max() < length for ends in (a, b))


if __name__ == "__main__":
    action, standard, path, *scale = sys.argv[1:]
    with h5py.File(path, "w" if action == "write" else "r") as opened:
        globals()[f"{action}_{standard}"](opened, *map(float, scale))
