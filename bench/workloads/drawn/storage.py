"""The layouts that the sweep draws: an index, a size and form of chunk, and filters."""
import itertools
import math

import h5py
import numpy as np

# Each is the arguments of create_dataset, and roughly the seconds that decoding a byte takes.
FILTERS = {
    "no filter": ({}, 0),
    "gzip": ({"compression": 1}, 3e-9),
    "shuffle, gzip": ({"shuffle": True, "compression": 4}, 3e-9),
    "shuffle, gzip, fletcher32": ({"shuffle": True, "compression": 1, "fletcher32": True}, 3.5e-9),
    "fletcher32": ({"fletcher32": True}, 6e-10),
    "lzf": ({"compression": "lzf"}, 2e-9),
    "szip": ({"compression": "szip"}, 4e-9),
    "scaleoffset": ({"scaleoffset": 0}, 3e-9),
    "lz4": ({"compression": 32004}, 1e-9),
    "blosc": ({"compression": 32001, "compression_opts": (0, 0, 0, 0, 5, 1, 1)}, 6e-10),
    "bitshuffle": ({"compression": 32008, "compression_opts": (0, 2)}, 8e-10),
    "bzip2": ({"compression": 307}, 2e-8),
}
PLUGINS = {"lz4": 32004, "blosc": 32001, "bitshuffle": 32008, "bzip2": 307, "szip": 4}
INDEXES = ["contiguous", "version 1 B-tree", "version 1 B-tree", "fixed array", "extensible array", "version 2 B-tree",
           "virtual"]
# Each file is sized so that the script takes about this long, going by the rough costs that the parts state.
SECONDS = 1.3
SECONDS_PER_CHUNK = 4e-6
MOST_BYTES = 2**29
MOST_CHUNKS = 300_000
SOURCES = 4


def filters_for(kind):
    names = ["no filter", "gzip", "gzip", "lzf"]
    if not kind.dtype.hasobject:
        names += ["shuffle, gzip"] * 3 + ["shuffle, gzip, fletcher32", "fletcher32", "lz4", "blosc", "bitshuffle", "bzip2"]
    if kind.family == "number":
        names += ["szip"] + (["scaleoffset"] if kind.dtype.kind in "iu" and kind.name != "enum" else [])
    return names


class Storage:
    def __init__(self, rng, kind, rank, may_be_virtual=True):
        self.dtype = kind.dtype
        self.index = rng.choice(INDEXES)
        self.filters = rng.choice(filters_for(kind))
        self.chunk_elements = max(32, rng.choice([2**9, 2**12, 2**15, 2**18, 2**20, 2**24]) // kind.dtype.itemsize)
        self.form = rng.choice(["rows", "rows", "tiles", "columns"])
        if self.filters in PLUGINS and not h5py.h5z.filter_avail(PLUGINS[self.filters]):
            self.filters = "gzip"
        may_be_virtual &= not kind.dtype.hasobject
        if self.index == "version 2 B-tree" and rank == 1 or self.index == "virtual" and not may_be_virtual:
            self.index = "extensible array"
        if self.index == "contiguous":
            self.filters, self.chunk_elements = "no filter", 2**30
        self.libver = None if self.index in ("contiguous", "version 1 B-tree") else "latest"
        self.cost = FILTERS[self.filters][1] * kind.dtype.itemsize + SECONDS_PER_CHUNK / self.chunk_elements
        self.chunks = None

    def __str__(self):
        return self.index if self.chunks is None else f"{self.index}, chunks {list(self.chunks)}, {self.filters}"

    def elements_for(self, seconds, cost):
        """How many elements take the script that long, if each has `cost` besides its decoding."""
        return min(seconds / (cost + self.cost), MOST_BYTES / self.dtype.itemsize, MOST_CHUNKS * self.chunk_elements)

    def blocks(self, dataset):
        """Yields the dataset as flat runs of whole rows of chunks, of about a MiB."""
        shape = dataset.shape
        rows = self.chunks_for(shape)[0] if self.index != "contiguous" else 1
        elements = min(2**20 // dataset.dtype.itemsize, 2048 * self.chunk_elements)
        step = rows * max(1, elements // (rows * math.prod(shape[1:])))
        for first in range(0, shape[0], step):
            yield np.ravel(dataset[first:first + step])

    def chunks_for(self, shape):
        widest = {"rows": math.inf, "tiles": math.ceil(self.chunk_elements ** (1 / len(shape))), "columns": 1}[self.form]
        room, inner = self.chunk_elements, []
        for length in reversed(shape[1:]):
            inner.insert(0, min(length, widest, room))
            room //= inner[0]
        return (min(shape[0], room), *inner)

    def write(self, group, name, shape, values, may_repeat):
        if self.index != "virtual":
            return self.write_stored(group, name, shape, values, may_repeat, 0)
        layout = h5py.VirtualLayout(shape, self.dtype)
        step = math.ceil(shape[0] / SOURCES)
        for start in range(0, shape[0], step):
            part = (min(step, shape[0] - start), *shape[1:])
            source = self.write_stored(group.file.require_group("sources"), f"{name}-{start}", part, values, may_repeat,
                                       start * math.prod(shape[1:]))
            layout[start:start + part[0]] = h5py.VirtualSource(".", source.name, part, self.dtype)
        return group.create_virtual_dataset(name, layout)

    def write_stored(self, group, name, shape, values, may_repeat, first):
        options = {}
        if self.index != "contiguous":
            self.chunks = self.chunks_for(shape)
            unlimited = {"extensible array": 1, "version 2 B-tree": 2}.get(self.index, 0)
            # szip takes no chunk of fewer elements than one of its blocks.
            filters = {} if self.filters == "szip" and math.prod(self.chunks) < 8 else FILTERS[self.filters][0]
            options = {"chunks": self.chunks, "maxshape": (None,) * unlimited + shape[unlimited:], **filters}
        data = group.create_dataset(name, shape, self.dtype, **options)
        if may_repeat and options and not self.dtype.hasobject:
            self.repeat_chunk(data, values)
            return data
        row, height = math.prod(shape[1:]), self.chunks[0] if options else 1
        step = height * max(1, min(2**20, 1024 * self.chunk_elements) // (height * row))
        for start in range(0, shape[0], step):
            rows = min(step, shape[0] - start)
            block = values(first + start * row, rows * row).reshape(rows, *shape[1:])
            data.write_direct(block, dest_sel=slice(start, start + rows))
        return data

    def repeat_chunk(self, data, values):
        """Encodes one chunk and stores it everywhere, which is many times quicker than encoding each."""
        data[tuple(map(slice, self.chunks))] = values(0, math.prod(self.chunks)).reshape(self.chunks)
        corners = itertools.product(*(range(0, length, step) for length, step in zip(data.shape, self.chunks)))
        origin = next(corners)
        if data.shape == self.chunks:
            return
        data.id.flush()
        mask, stored = data.id.read_direct_chunk(origin)
        for corner in corners:
            data.id.write_direct_chunk(corner, stored, mask)
