"""Use: remote.py write FOLDER SCALE     writes the files of the suite `remote`, and their schemas
     remote.py read URL...            makes their checks with h5py, through a file object that reads ahead
"""
import http.client
import io
import json
import pathlib
import sys
import urllib.parse

import h5py
import numpy as np

LEAST_FETCH, MOST_FETCH = 2**17, 2**25


def write(folder, scale):
    with h5py.File(folder / "scattered.h5", "w") as file:
        for number in range(max(2, round(500 * scale))):
            series = file.create_dataset(f"series{number}/data", (10**6,), "f8")
            # The rest stays a hole in the file.
            series[-1] = 1
            series.attrs["unit"] = "V"
    count, random = max(2, round(512 * scale)), np.random.default_rng(1)
    with h5py.File(folder / "packed.h5", "w") as file:
        frames = file.create_dataset("data", (count, 512, 512), "u2", chunks=(1, 512, 512), shuffle=True, compression=1)
        for number in range(count):
            frames[number] = random.integers(200, size=(512, 512))
    with h5py.File(folder / "small.h5", "w") as file:
        file["data"] = random.integers(200, size=(10, 100))
    series = {"dtype": "float64", "attrs": [{"name": "unit", "required": True, "const": "V"}]}
    bounded = {"members": {"data": {"maximum": 999}}}
    each = {"additionalMembers": {"members": {"data": series}, "required": ["data"]}}
    for name, schema in {"scattered": each, "packed": bounded, "small": bounded}.items():
        (folder / f"{name}.json").write_text(json.dumps(schema))


class RemoteFile(io.RawIOBase):
    """Keeps all that it has fetched. A miss right after the last fetch gets twice as much as that did."""

    def __init__(self, connection, path):
        self.connection, self.path = connection, path
        self.pieces, self.position, self.last = {}, 0, range(0)
        self.load(0)

    def load(self, start):
        length = min(2 * len(self.last), MOST_FETCH) if self.last and start == self.last.stop else LEAST_FETCH
        self.last = range(start, start + length)
        self.connection.request("GET", self.path, headers={"Range": f"bytes={start}-{self.last[-1]}"})
        answer = self.connection.getresponse()
        self.size = int(answer.headers["Content-Range"].rpartition("/")[2])
        for offset in self.last[::LEAST_FETCH]:
            self.pieces[offset] = answer.read(LEAST_FETCH)

    def seek(self, offset, whence=io.SEEK_SET):
        self.position = offset + {io.SEEK_SET: 0, io.SEEK_CUR: self.position, io.SEEK_END: self.size}[whence]
        return self.position

    def readinto(self, buffer):
        first, end = self.position, min(self.position + len(buffer), self.size)
        for start in range(first - first % LEAST_FETCH, end, LEAST_FETCH):
            if start not in self.pieces:
                self.load(start)
            piece = self.pieces[start][self.position - start:end - start]
            buffer[self.position - first:self.position - first + len(piece)] = piece
            self.position += len(piece)
        return self.position - first


def is_valid(connection, path):
    with h5py.File(RemoteFile(connection, path)) as file:
        if "data" in file:
            return all(row.max() <= 999 for row in file["data"])
        return all(each["data"].dtype == "f8" and each["data"].attrs["unit"] == "V" for each in file.values())


if __name__ == "__main__":
    if sys.argv[1] == "write":
        write(pathlib.Path(sys.argv[2]), float(sys.argv[3]))
    else:
        urls = [urllib.parse.urlsplit(url) for url in sys.argv[2:]]
        server = http.client.HTTPConnection(urls[0].netloc)
        sys.exit(not all(is_valid(server, url.path) for url in urls))
