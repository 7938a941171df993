"""Has h5py read all that each file stores, and prints a line of JSON for each: why it could not, or "".

Use: witness.py < PATHS     The answer is null where libhdf5 crashed or hung.
"""
import json
import os
import resource
import signal
import sys

import h5py

SECONDS = 10
MOST_BYTES = 2**31


def fits_numpy(data):
    """HDF5 has sound types that NumPy lacks, such as integers of five bytes, or fields named in Latin-1."""
    stored = data.get_type()
    try:
        return stored.dtype is not None
    except (TypeError, ValueError):
        return False


def read_object(item):
    for name in item.attrs:
        if fits_numpy(item.attrs.get_id(name)):
            item.attrs[name]
    if isinstance(item, h5py.Dataset) and fits_numpy(item.id):
        item[()]


def read_file(path):
    with h5py.File(path, "r") as file:
        read_object(file)
        file.visititems(lambda _, item: read_object(item))


def objection(path):
    try:
        read_file(path)
    except Exception as error:
        return f"{type(error).__name__}: {error}"
    return ""


if __name__ == "__main__":
    resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
    resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
    for line in sys.stdin.readlines():
        # libhdf5 is not to be trusted with a second file once it has met a damaged one.
        if os.fork() == 0:
            signal.alarm(SECONDS)
            print(json.dumps(objection(line.rstrip("\n"))), flush=True)
            os._exit(0)
        if os.wait()[1] != 0:
            print("null", flush=True)
