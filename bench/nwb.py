"""NWB files, and the programs to beat. Where pynwb is not installed, a script stands in for its validator.

Use: nwb.py peer | nwb.py inspector | nwb.py write SERIES FILE | nwb.py record SAMPLES FILE | nwb.py check|read FILE...
"""
import sys
from importlib.util import find_spec
from pathlib import Path

import h5py
import numpy as np

HAS_PYNWB = find_spec("pynwb") is not None
RNG = np.random.default_rng(1)
SUBJECT = {"subject_id": "17", "age": "P90D", "sex": "F", "species": "Mus musculus", "description": "Made up"}
ABOUT = {"experimenter": ["Doe, Jo"], "experiment_description": "A benchmark", "institution": "None", "keywords": ["test"]}


def uneven_times(count):
    return np.cumsum(1 + RNG.random(count)) / 3e4


def write_with_pynwb(path):
    from datetime import datetime, timezone

    import pynwb

    start = datetime(2024, 6, 21, tzinfo=timezone.utc)
    session = pynwb.NWBFile("A made-up session", "bench", start, subject=pynwb.file.Subject(**SUBJECT), **ABOUT)
    session.add_acquisition(
        pynwb.TimeSeries(name="raw", data=np.zeros(100), unit="V", timestamps=uneven_times(100), description="A trace"))
    with pynwb.NWBHDF5IO(path, "w") as io:
        io.write(session)


def write_sample(path):
    sys.dont_write_bytecode = True
    sys.path.insert(0, str(Path(__file__).parent.parent / "examples/session"))
    from write import typed, write_session

    with h5py.File(path, "w") as file:
        write_session(file)
        raw = typed(file["acquisition/raw"], "TimeSeries", description="A made-up trace")
        raw["timestamps"][:] = uneven_times(500)
        del raw["electrodes"], file["units"]
        file["general"].update(ABOUT)
        file.create_group("general/subject").update(SUBJECT)


def write(series, path):
    """Each series is three objects: its group, data and timestamps."""
    (write_with_pynwb if HAS_PYNWB else write_sample)(path)
    with h5py.File(path, "r+") as file:
        acquisition = file["acquisition"]
        for number in range(1, series):
            acquisition.copy("raw", f"raw_{number}")
            acquisition[f"raw_{number}"].attrs["object_id"] = f"00000000-0000-4000-8000-{number:012}"
            acquisition[f"raw_{number}"].attrs["description"] = f"Trace {number}"


def record(samples, path):
    """One long series of 64 channels, compressed."""
    write(1, path)
    with h5py.File(path, "r+") as file:
        raw = file["acquisition/raw"]
        old = {name: dict(raw.pop(name).attrs) for name in ("data", "timestamps")}
        raw.create_dataset("timestamps", data=uneven_times(samples)).attrs.update(old["timestamps"])
        data = raw.create_dataset("data", (samples, 64), "i2", chunks=(min(samples, 20_000), 64), compression=1)
        data.attrs.update(old["data"])
        for part in data.iter_chunks():
            data[part] = RNG.normal(0, 30, data[part].shape)


def read(path):
    """Every attribute and value, and no check."""
    def visit(_name, item):
        dict(item.attrs)
        if isinstance(item, h5py.Dataset):
            for part in item.iter_chunks() if item.chunks else [()]:
                item[part]

    with h5py.File(path, "r") as file:
        file.visititems(visit)


def check_with_h5py(path):
    """What the sample's specification asks of a series, written out by hand."""
    with h5py.File(path, "r") as file:
        for series in file["acquisition"].values():
            data, timestamps = series["data"], series["timestamps"]
            assert series.attrs["neurodata_type"] == "TimeSeries" and series.attrs["namespace"] == "core"
            assert isinstance(series.attrs["description"], str) and isinstance(data.attrs["unit"], str)
            assert data.ndim in (1, 2) and timestamps.shape == data.shape[:1]
            assert timestamps.dtype == "f8" and timestamps.attrs["unit"] == "seconds"


def check_with_pynwb(path):
    import pynwb

    errors = pynwb.validate(paths=[path])[0] if pynwb.__version__ < "3" else pynwb.validate(path=path)
    assert not errors, errors


command, *rest = sys.argv[1:]
if command == "peer":
    print("pynwb" if HAS_PYNWB else "h5py")
elif command == "inspector":
    print("installed" if find_spec("nwbinspector") else "absent")
elif command in ("write", "record"):
    (write if command == "write" else record)(int(rest[0]), rest[1])
else:
    for each in rest:
        (read if command == "read" else check_with_pynwb if HAS_PYNWB else check_with_h5py)(each)
