"""Writes good.nwb and faulty.nwb beside this script. The recording is made up."""
import uuid
from pathlib import Path

import h5py
import numpy as np

from specification import DATASETS, GROUPS, cache, documented, with_setting


def typed(item, neurodata_type, namespace="core", **attributes):
    object_id = str(uuid.uuid5(uuid.NAMESPACE_URL, item.name))
    item.attrs.update(neurodata_type=neurodata_type, namespace=namespace, object_id=object_id, **attributes)
    return item


def add_column(group, name, data, neurodata_type="VectorData", **attributes):
    return typed(group.create_dataset(name, data=data), neurodata_type, description=name, **attributes)


def add_table(file, path, rows, colnames, neurodata_type="DynamicTable"):
    table = typed(file.create_group(path), neurodata_type, colnames=colnames, description=path)
    typed(table.create_dataset("id", data=np.arange(rows)), "ElementIdentifiers")
    return table


def write_session(file):
    rng = np.random.default_rng(7)
    cache(file)
    typed(file, "NWBFile", nwb_version="2.7.0")
    file["identifier"] = "mouse-17-day-3"
    file["session_start_time"] = "2024-06-21T09:30:00+02:00"

    electrodes = add_table(file, "general/extracellular_ephys/electrodes", 4, ["location"])
    add_column(electrodes, "location", ["CA1", "CA1", "CA3", "DG"])

    raw = typed(file.create_group("acquisition/raw"), "ElectricalSeries")
    raw.create_dataset("data", data=rng.integers(-300, 300, (500, 4), "i2")).attrs["unit"] = "volts"
    raw.create_dataset("timestamps", data=np.arange(500) / 1000).attrs["unit"] = "seconds"
    add_column(raw, "electrodes", np.arange(4), "DynamicTableRegion", table=electrodes.ref)

    units = add_table(file, "units", 3, ["spike_times"], "Units")
    spikes = add_column(units, "spike_times", rng.uniform(0, 0.5, 12))
    add_column(units, "spike_times_index", np.array([5, 9, 12], "u1"), "VectorIndex", target=spikes.ref)


def add_setting(file):
    """Adds what no fault concerns, and pynwb needs to open the file."""
    del file["specifications"]
    cache(file, datasets=documented(DATASETS), groups=documented(with_setting(GROUPS)))
    file["session_description"] = "A mouse explores an open field."
    file["timestamps_reference_time"] = file["session_start_time"][()].decode()
    file["file_create_date"] = ["2024-06-21T12:00:00+02:00"]
    file["acquisition/raw/timestamps"].attrs["interval"] = np.int32(1)
    for path in ("analysis", "processing", "stimulus/presentation", "stimulus/templates"):
        file.create_group(path)

    probe = typed(file.create_group("general/devices/probe"), "Device")
    shank = typed(file.create_group("general/extracellular_ephys/shank"), "ElectrodeGroup")
    shank.attrs.update(description="The only shank", location="hippocampus")
    shank["device"] = h5py.SoftLink(probe.name)
    electrodes = file["general/extracellular_ephys/electrodes"]
    electrodes.attrs["colnames"] = ["location", "group", "group_name"]
    add_column(electrodes, "group", np.array([shank.ref] * 4, h5py.ref_dtype))
    add_column(electrodes, "group_name", ["shank"] * 4)


def add_faults(file):
    raw = file["acquisition/raw"]
    raw["electrodes"][:] += 1  # Rows counted from 1.
    timestamps = raw.pop("timestamps")
    raw.create_dataset("timestamps", data=timestamps[:-20]).attrs.update(timestamps.attrs)  # The last packet was lost.
    file["session_start_time"][()] = "21/06/2024 09:30"


if __name__ == "__main__":
    folder = Path(__file__).parent
    with h5py.File(folder / "good.nwb", "w") as good:
        write_session(good)
        add_setting(good)
    with h5py.File(folder / "faulty.nwb", "w") as faulty:
        write_session(faulty)
        add_setting(faulty)
        add_faults(faulty)
