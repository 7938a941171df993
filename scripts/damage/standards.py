"""Writes a small sound file of each of several standards into the current folder, in the oldest and newest format."""
import pathlib
import sys

import h5py
import numpy as np
from h5py import h5f, h5p

sys.path.append(str(pathlib.Path(__file__).parents[2] / "examples/session"))
from write import write_session  # noqa: E402

GZIP = {"compression": "gzip", "shuffle": True}
NOISE = np.random.default_rng(1).integers(0, 50, (24, 6, 4))


def texts(*values):
    return np.array(values, h5py.string_dtype())


def put(file, path, data=None, attrs=(), **options):
    item = file.require_group(path) if data is None else file.create_dataset(path, data=data, **options)
    item.attrs.update(attrs)
    return item


def nwb(file):
    write_session(file)
    raw = file["acquisition/raw"]
    data = raw.pop("data")
    put(raw, "data", data[()], data.attrs, chunks=(100, 4), maxshape=(None, 4), **GZIP)


def cf(file):
    def variable(name, data, standard_name, units, **options):
        return put(file, name, data, {"standard_name": np.bytes_(standard_name), "units": np.bytes_(units)}, **options)

    file.attrs.update({name: np.bytes_(name) for name in "title history source institution a b c d e".split()})
    file.attrs["Conventions"] = np.bytes_("CF-1.12")
    heat = variable("heat", NOISE.astype("f4"), "air_temperature", "K", chunks=(6, 6, 4), track_order=True, **GZIP)
    axes = {"time": ("time", "days since 2000-01-01"), "lat": ("latitude", "degrees_north"), "lon": ("longitude", "degrees_east")}
    for axis, (name, words) in enumerate(axes.items()):
        variable(name, np.arange(NOISE.shape[axis], dtype="f8"), *words).make_scale(name)
        heat.dims[axis].attach_scale(file[name])


def anndata(file):
    def encoded(path, kind, version, data=None, **options):
        return put(file, path, data, {"encoding-type": kind, "encoding-version": version}, **options)

    encoded("/", "anndata", "0.1.0")
    encoded("X", "array", "0.2.0", NOISE.reshape(24, 24).astype("f4"), chunks=(8, 12), compression="lzf")
    for name in ("obs", "var"):
        encoded(name, "dataframe", "0.2.0").attrs.update({"_index": "_index", "column-order": texts("note")})
        for column in ("_index", "note"):
            encoded(f"{name}/{column}", "string-array", "0.2.0", texts(*(f"{name}{row}" for row in range(24))), **GZIP)


def nexus(file):
    put(file, "entry", None, {"NX_class": "NXentry"})
    put(file, "entry/data", None, {"NX_class": "NXdata", "signal": "frames"})
    put(file, "entry/data/frames", NOISE.astype("u2"), chunks=(4, 6, 4), maxshape=(None, None, 4), fletcher32=True)
    notes = put(file, "entry/notes", None, {"NX_class": "NXcollection"})
    for number in range(12):
        notes[f"note{number}"] = f"text {number}"
    notes["ragged"] = np.array([np.arange(3), np.arange(5)], h5py.vlen_dtype("i8"))


def cooler(file):
    rows = np.arange(40)
    file.attrs.update({"format": "HDF5::Cooler", "format-version": 3, "bin-type": "fixed", "bin-size": 10,
                       "storage-mode": "symmetric-upper", "nnz": 40, "nbins": 40, "nchroms": 1})
    for path, data in {
        "chroms/name": np.array([b"chr1"]), "chroms/length": [400], "bins/chrom": rows * 0, "bins/start": rows * 10,
        "bins/end": rows * 10 + 10, "pixels/bin1_id": rows, "pixels/bin2_id": rows, "pixels/count": NOISE.flat[:40] + 1,
        "indexes/chrom_offset": [0, 40], "indexes/bin1_offset": np.arange(41),
    }.items():
        put(file, path, data, **GZIP)


def snirf(file):
    file["formatVersion"] = "1.1"
    put(file, "nirs/metaDataTags").update(SubjectID="s", MeasurementDate="2024-02-29", MeasurementTime="09:00:00Z",
                                          LengthUnit="mm", TimeUnit="s", FrequencyUnit="Hz")
    put(file, "nirs/probe").update(wavelengths=[690.0], sourcePos2D=np.ones((1, 2)), detectorPos2D=np.ones((1, 2)))
    put(file, "nirs/data1/dataTimeSeries", NOISE.reshape(-1, 1).astype("f8"), chunks=(200, 1), **GZIP)
    put(file, "nirs/data1/time", [0.0, 0.1])
    put(file, "nirs/data1/measurementList1").update(sourceIndex=1, detectorIndex=1, wavelengthIndex=1, dataType=1, dataTypeIndex=1)


def create(name, version, is_ordered):
    creation, access = h5p.create(h5p.FILE_CREATE), h5p.create(h5p.FILE_ACCESS)
    # With times in the file, a seed would not give the same copy twice.
    creation.set_obj_track_times(False)
    if is_ordered:
        creation.set_link_creation_order(h5p.CRT_ORDER_TRACKED | h5p.CRT_ORDER_INDEXED)
        creation.set_attr_creation_order(h5p.CRT_ORDER_TRACKED | h5p.CRT_ORDER_INDEXED)
    access.set_libver_bounds(version, h5f.LIBVER_LATEST)
    return h5py.File(h5f.create(name.encode(), fcpl=creation, fapl=access))


for write in (nwb, cf, anndata, nexus, cooler, snirf):
    for age, version in (("old", h5f.LIBVER_EARLIEST), ("new", h5f.LIBVER_LATEST)):
        with create(f"{write.__name__}-{age}.h5", version, write is cf) as made:
            write(made)
