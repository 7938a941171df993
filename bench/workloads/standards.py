"""Large files of two standards, laid out as their own libraries write them, and named after those."""
import h5py
import numpy as np

from .common import BLOCK_BYTES, random, read_blocks, scaled, within

CATEGORICAL = [(kind, "0.2.0") for kind in ("categorical", "string-array", "array")]


def ascending_columns(rng, rows, per_row, first, limit):
    """For each of `rows` rows, `per_row` different numbers in order, from `first` to below `limit`."""
    steps = rng.integers(1, max(2, (limit - np.max(first)) // per_row + 1), (rows, per_row))
    return (np.reshape(first, (-1, 1)) - 1 + steps.cumsum(axis=1)).ravel()


def are_offsets(offsets, runs, total):
    return len(offsets) == runs + 1 and offsets[0] == 0 and offsets[-1] == total and (offsets[1:] >= offsets[:-1]).all()


class AnnData:
    """A CSR matrix of 200 million entries, in the uncompressed chunks that anndata writes by default."""

    schema = {"$ref": "h5schema:anndata"}
    storage = {"maxshape": (None,)}
    GENES, PER_CELL = 30_000, 2_000

    def __init__(self, columns=1):
        self.columns = columns

    def write(self, file, scale):
        def encoded(made, kind, version, **attrs):
            made.attrs.update({"encoding-type": kind, "encoding-version": version, **attrs})
            return made

        def strings(group, name, count):
            labels = [f"{name}{number}" for number in range(count)]
            encoded(group.create_dataset(name, data=labels, dtype=h5py.string_dtype()), "string-array", "0.2.0")

        rng, cells = random(), scaled(100_000, scale)
        encoded(file, "anndata", "0.1.0")
        for name, length in (("obs", cells), ("var", self.GENES)):
            columns = [f"kind{number}" for number in range(self.columns)]
            frame = encoded(file.create_group(name), "dataframe", "0.2.0", _index="_index", **{"column-order": columns})
            strings(frame, "_index", length)
            for column in columns:
                kind = encoded(frame.create_group(column), "categorical", "0.2.0", ordered=False)
                strings(kind, "categories", 20)
                encoded(kind.create_dataset("codes", data=rng.integers(-1, 20, length, "i1")), "array", "0.2.0")
        matrix = encoded(file.create_group("X"), "csr_matrix", "0.1.0", shape=[cells, self.GENES])
        matrix["indptr"] = np.arange(cells + 1, dtype="i4") * self.PER_CELL
        indices = matrix.create_dataset("indices", (cells * self.PER_CELL,), "i4", **self.storage)
        counts = matrix.create_dataset("data", indices.shape, "f4", **self.storage)
        for first in range(0, cells, 2_000):
            rows = min(2_000, cells - first)
            part = slice(first * self.PER_CELL, (first + rows) * self.PER_CELL)
            indices[part] = ascending_columns(rng, rows, self.PER_CELL, 0, self.GENES)
            counts[part] = rng.geometric(0.5, rows * self.PER_CELL)

    def check(self, file):
        matrix = file["X"]
        rows, columns = matrix.attrs["shape"]
        indices = matrix["indices"]
        return (
            self.is_frame(file["obs"], rows)
            and self.is_frame(file["var"], columns)
            and matrix.attrs["encoding-type"] == "csr_matrix"
            and indices.shape == matrix["data"].shape
            and are_offsets(matrix["indptr"][:], rows, len(indices))
            and all(within(block, 0, columns - 1) for block in read_blocks(indices, whole_chunks(indices)))
            and is_readable(matrix["data"])
        )

    @staticmethod
    def check_with_library(anndata, path):
        """anndata has no validator. It loads the whole matrix, whose indices SciPy can then check."""
        anndata.read_h5ad(path).X.check_format(full_check=True)

    @staticmethod
    def is_frame(frame, length):
        def is_categorical(column):
            categories, codes = column["categories"], column["codes"]
            encodings = [(part.attrs["encoding-type"], part.attrs["encoding-version"]) for part in (column, categories, codes)]
            if encodings != CATEGORICAL or not isinstance(column.attrs["ordered"], np.bool_):
                return False
            categories, codes = categories.asstr()[:], codes[:]
            is_unique = len(set(categories)) == len(categories)
            return is_unique and len(codes) == length and within(codes, -1, len(categories) - 1)

        labels = frame[frame.attrs["_index"]].asstr()[:]
        return len(labels) == length and all(is_categorical(frame[name]) for name in frame.attrs["column-order"])


class CompressedAnnData(AnnData):
    """The same matrix, as `write_h5ad(compression="gzip")` stores it."""

    storage = {**AnnData.storage, "compression": "gzip"}


class Cooler:
    """100 million pixels over 300,000 bins, with the gzip and shuffle that cooler writes by default."""

    schema = {"$ref": "h5schema:cooler"}
    storage = {"compression": "gzip", "compression_opts": 6, "shuffle": True}
    CHROMS, BIN_SIZE, PER_BIN = 24, 10_000, 400

    def write(self, file, scale):
        def column(path, data):
            file.create_dataset(path, data=data, compression="gzip", shuffle=True)

        rng, per_chrom = random(), max(scaled(12_500, scale), 2 * self.PER_BIN)
        bins, filled = self.CHROMS * per_chrom, scaled(250_000, scale)
        column("chroms/name", np.array([f"chr{number}" for number in range(self.CHROMS)], "S8"))
        column("chroms/length", np.full(self.CHROMS, per_chrom * self.BIN_SIZE, "i4"))
        column("bins/chrom", np.arange(bins, dtype="i4") // per_chrom)
        starts = np.arange(bins, dtype="i4") % per_chrom * self.BIN_SIZE
        column("bins/start", starts)
        column("bins/end", starts + self.BIN_SIZE)
        column("indexes/chrom_offset", np.arange(self.CHROMS + 1) * per_chrom)
        column("indexes/bin1_offset", np.minimum(np.arange(bins + 1), filled) * self.PER_BIN)
        shape = (filled * self.PER_BIN,)
        first_bins, second_bins = (file.create_dataset(f"pixels/bin{n}_id", shape, "i8", **self.storage) for n in (1, 2))
        counts = file.create_dataset("pixels/count", shape, "i4", **self.storage)
        for first in range(0, filled, 10_000):
            rows = np.arange(first, min(first + 10_000, filled))
            part = slice(first * self.PER_BIN, (rows[-1] + 1) * self.PER_BIN)
            first_bins[part] = rows.repeat(self.PER_BIN)
            limit = min(bins, rows[-1] + 8 * self.PER_BIN)
            second_bins[part] = ascending_columns(rng, len(rows), self.PER_BIN, rows, limit)
            counts[part] = rng.geometric(0.5, len(rows) * self.PER_BIN)
        file.attrs.update({"format": "HDF5::Cooler", "format-version": 3, "storage-mode": "symmetric-upper"})
        file.attrs.update({"bin-type": "fixed", "bin-size": self.BIN_SIZE, "nbins": bins, "nnz": shape[0]})

    def check(self, file):
        lengths, chrom_offsets = file["chroms/length"][:], file["indexes/chrom_offset"][:]
        chroms, starts, ends = (file["bins"][name][:] for name in ("chrom", "start", "end"))
        offsets, pixels = file["indexes/bin1_offset"][:], file["pixels"]
        is_inner = chroms[1:] == chroms[:-1]
        return (
            len({len(column) for column in pixels.values()}) == 1
            and are_offsets(chrom_offsets, len(lengths), len(starts))
            and are_offsets(offsets, len(starts), file.attrs["nnz"])
            and np.array_equal(chroms, np.arange(len(lengths)).repeat(np.diff(chrom_offsets)))
            and ((starts < ends) & (ends <= lengths[chroms])).all()
            and (np.diff(starts)[is_inner] == file.attrs["bin-size"]).all()
            and self.are_in_order(pixels, offsets)
            and is_readable(pixels["count"])
            and is_readable(file["chroms/name"])
        )

    @staticmethod
    def check_with_library(cooler, path):
        """cooler checks pixels only as it writes them. This runs that check, which leaves out order and the indexes."""
        matrix = cooler.Cooler(path)
        validate = cooler.create.validate_pixels(matrix.info["nbins"], True, True, True, False)
        for first in range(0, matrix.info["nnz"], 2**20):
            validate(matrix.pixels()[first:first + 2**20])

    @staticmethod
    def are_in_order(pixels, offsets):
        bins, step = len(offsets) - 1, whole_chunks(pixels["bin1_id"])
        done, last = 0, -1
        for rows, columns in zip(read_blocks(pixels["bin1_id"], step), read_blocks(pixels["bin2_id"], step)):
            keys = rows.astype("i8", copy=False) * bins + columns
            if not (0 <= rows[0] and columns.max() < bins and (rows <= columns).all()):
                return False
            if not (last < keys[0] and (keys[:-1] < keys[1:]).all()):
                return False
            # The rows are in order, so it is enough that each begins where the index says.
            begins = np.searchsorted(rows, np.arange(rows[0], rows[-1] + 2))
            if not np.array_equal(begins, np.clip(offsets[rows[0]:rows[-1] + 2] - done, 0, len(rows))):
                return False
            done, last = done + len(rows), keys[-1]
        return True


class PackedGrid:
    """400 steps of a global grid in CF, with a chunk of gzip and shuffle for each, as netCDF lays that out."""

    schema = {"$ref": "h5schema:cf"}
    GRID = (360, 720)

    def write(self, file, scale):
        def variable(name, standard_name, units, **options):
            made = file.create_dataset(name, **options)
            made.attrs.update(standard_name=np.bytes_(standard_name), units=np.bytes_(units))
            return made

        rng, shape = random(), (scaled(400, scale), *self.GRID)
        file.attrs["Conventions"] = np.bytes_("CF-1.8")
        storage = {"chunks": (1, *self.GRID), "compression": 1, "shuffle": True}
        heat = variable("tas", "air_temperature", "K", shape=shape, dtype="f4", **storage)
        for step in range(len(heat)):
            heat[step] = np.round(280 + rng.normal(0, 4, self.GRID) * 16) / 16
        axes = [("time", "days since 2000-01-01"), ("latitude", "degrees_north"), ("longitude", "degrees_east")]
        for axis, (name, units) in enumerate(axes):
            variable(name, name, units, data=np.linspace(0, 80, shape[axis])).make_scale(name)
            heat.dims[axis].attach_scale(file[name])

    @staticmethod
    def check(file):
        """It only reads."""
        return all(map(is_readable, file.values()))


def whole_chunks(dataset):
    """A step for `read_blocks` with which no chunk is read twice."""
    chunk = dataset.chunks[0] if dataset.chunks else 1
    return chunk * max(1, BLOCK_BYTES // (chunk * dataset.nbytes // len(dataset)))


def is_readable(dataset):
    return sum(map(len, read_blocks(dataset, whole_chunks(dataset)))) == len(dataset)


WORKLOADS = {"anndata": AnnData, "anndata-gzip": CompressedAnnData, "cooler": Cooler, "cf-packed": PackedGrid}
