"""An ODIM volume and a single-read fast5 file, and the loops in h5py that check folders of them.

Use: formats.py write odim|fast5 FILE | formats.py check odim|fast5 FOLDER
The loops read all the data, as we do, and check only the chief of our rules.
"""
import re
import sys
from pathlib import Path

import h5py
import numpy as np

TRACKING = """asic_id asic_id_eeprom asic_temp auto_update device_id device_type exp_script_name exp_script_purpose
exp_start_time flow_cell_id heatsink_temp hostname installation_type operating_system protocol_run_id protocols_version
run_id sample_id usb_config version""".split()
PERIOD = dict(startdate="20240301", starttime="085500", enddate="20240301", endtime="090000")


def note(file, path, **attrs):
    owner = file[path] if path in file else file.create_group(path)
    owner.attrs.update({name: np.bytes_(value) if isinstance(value, str) else value for name, value in attrs.items()})


def write_odim(file, random):
    note(file, "/", Conventions="ODIM_H5/V2_2")
    note(file, "what", object="PVOL", version="H5rad 2.2", date="20240301", time="090000", source="NOD:xxhil")
    note(file, "where", lon=5.0, lat=52.0, height=50.0)
    note(file, "how", beamwidth=1.0, wavelength=5.3, simulated="False")
    for scan in range(1, 11):
        note(file, f"dataset{scan}/what", product="SCAN", **PERIOD)
        note(file, f"dataset{scan}/where", elangle=scan / 2, a1gate=scan, nbins=240, nrays=360, rstart=0.0, rscale=500.0)
        note(file, f"dataset{scan}/how", startazA=np.arange(360.0), stopazA=np.arange(360.0) + 1)
        for number, quantity in enumerate(["DBZH", "VRADH"], 1):
            path = f"dataset{scan}/data{number}"
            note(file, f"{path}/what", quantity=quantity, gain=0.5, offset=-32.0, nodata=255.0, undetect=0.0)
            echoes = random.integers(60, 120, (360, 240), "u1")
            echoes[60:] = 0
            file.create_dataset(f"{path}/data", data=echoes, chunks=echoes.shape, compression="gzip")
            note(file, f"{path}/data", CLASS="IMAGE", IMAGE_VERSION="1.2")


def write_fast5(file, random):
    note(file, "/", file_version=2.0)
    note(file, "UniqueGlobalKey/tracking_id", **{name: f"some {name}" for name in TRACKING})
    note(file, "UniqueGlobalKey/context_tags", experiment_type="genomic_dna", sample_frequency="4000")
    calibration = dict(digitisation=8192.0, offset=4.0, range=1403.2, sampling_rate=4000.0)
    note(file, "UniqueGlobalKey/channel_id", channel_number="322", **calibration)
    timing = dict(read_number=7, start_time=47226016, duration=40_000, start_mux=1, median_before=101.0)
    note(file, "Raw/Reads/Read_7", read_id="0a1b2c3d-0000-4000-8000-0123456789ab", **timing)
    signal = random.normal(500, 60, 40_000).astype("i2")
    file.create_dataset("Raw/Reads/Read_7/Signal", data=signal, chunks=signal.shape, compression="gzip")


def check_odim(file):
    assert re.fullmatch(rb"ODIM_H5/V2_\d+", file.attrs["Conventions"])
    what, where = dict(file["what"].attrs), dict(file["where"].attrs)
    assert what["object"] == b"PVOL" and what["version"].startswith(b"H5rad") and b":" in what["source"]
    assert re.fullmatch(rb"\d{8}", what["date"]) and re.fullmatch(rb"\d{6}", what["time"])
    assert abs(where["lat"]) <= 90 and abs(where["lon"]) <= 180 and np.isfinite(where["height"])
    for scan in (file[name] for name in file if name.startswith("dataset")):
        what, where, how = (dict(scan[name].attrs) for name in ["what", "where", "how"])
        assert what["product"] == b"SCAN" and all(what[name].isdigit() for name in PERIOD)
        assert abs(where["elangle"]) <= 90 and where["rscale"] > 0 and 0 <= where["a1gate"] < where["nrays"]
        assert len(how["startazA"]) == len(how["stopazA"]) == where["nrays"]
        for group in (scan[name] for name in scan if name.startswith("data")):
            what, data = dict(group["what"].attrs), group["data"]
            assert what["quantity"] and all(what[name].dtype.kind == "f" for name in ["gain", "offset", "nodata", "undetect"])
            assert data.attrs["CLASS"] == b"IMAGE" and data[()].shape == (where["nrays"], where["nbins"])


def check_fast5(file):
    assert float(file.attrs["file_version"]) >= 0.6
    key = file["UniqueGlobalKey"]
    assert all(isinstance(value, bytes) for name in ["tracking_id", "context_tags"] for value in key[name].attrs.values())
    channel = dict(key["channel_id"].attrs)
    assert channel["channel_number"] and channel["digitisation"] > 0 and channel["sampling_rate"] > 0
    assert np.isfinite(channel["offset"]) and np.isfinite(channel["range"])
    for name, read in file["Raw/Reads"].items():
        attrs, signal = dict(read.attrs), read["Signal"][()]
        assert name == f"Read_{attrs['read_number']}" and attrs["read_id"] and attrs["start_time"] >= 0
        assert signal.dtype == "i2" and signal.shape == (attrs["duration"],)


WRITERS = {"odim": write_odim, "fast5": write_fast5}
CHECKS = {"odim": check_odim, "fast5": check_fast5}


def main(action, kind, path):
    if action == "write":
        with h5py.File(path, "w") as file:
            WRITERS[kind](file, np.random.default_rng(1))
        return
    for each in sorted(Path(path).iterdir()):
        with h5py.File(each) as file:
            CHECKS[kind](file)


if __name__ == "__main__":
    main(*sys.argv[1:])
