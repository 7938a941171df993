"""Prints the seeds of native/fuzz/structures.cpp as JSON: each is an address and a file, in hex."""
import io
import json

import h5py


def header(item):
    return h5py.h5o.get_info(item.id).addr


def group(file, links=2):
    for index in range(links):
        file[f"link {index}"] = file
    file["soft"] = h5py.SoftLink("/link 0")
    file["external"] = h5py.SoftLink("/") if file.libver[0] == "earliest" else h5py.ExternalLink("a.h5", "/")
    file.attrs["numbers"] = [1, 2]
    return header(file)


def many_links(file):
    return group(file, 60)


def many_attributes(file):
    file.attrs.update({f"a{index}": index for index in range(30)})
    file.attrs["huge"] = [1] * 520
    return header(file)


def contiguous(file):
    return header(file.create_dataset("a", data=[1, 2]))


def chunked(shape=(6, 6), chunks=(2, 3), written=(), **options):
    def fill(file):
        dataset = file.create_dataset("a", shape, "u1", chunks=chunks, **options)
        dataset[written] = 1
        return header(dataset)

    return fill


def virtual(length, step):
    def fill(file):
        layout = h5py.VirtualLayout((length, 3), "u1")
        layout[:2] = h5py.VirtualSource(".", "whole", (2, 3))
        layout[length - 2 * step::step] = h5py.VirtualSource("a.h5", "part", (5, 3))[1:3]
        return header(file.create_virtual_dataset("a", layout))

    return fill


def strings(file):
    return file.create_dataset("a", data=["one", "two"]).id.get_offset()


def seed(fill, **options):
    image = io.BytesIO()
    with h5py.File(image, "w", **options) as file:
        address = fill(file)
    return (address.to_bytes(2, "little") + image.getvalue()).hex()


def latest(*fills):
    return [seed(fill, libver="latest") for fill in fills]


def both(*fills):
    return [seed(fill, libver="earliest") for fill in fills] + latest(*fills)


SUBJECTS = {
    "superblock": both(group) + [seed(group, fs_strategy="none")],
    "object": both(group, contiguous, chunked(compression="lzf", shuffle=True)) + [seed(many_links)],
    "dense-storage": latest(many_links, many_attributes),
    "chunk-index": both(chunked(), chunked(fletcher32=True), chunked(chunks=(6, 6), fletcher32=True))
    + latest(chunked((1100,), (1,), 1050)),
    "extensible-array": latest(
        chunked(maxshape=(None, 9)),
        chunked(maxshape=(6, None), fletcher32=True),
        chunked((140_000,), (1,), [20, 300, 139_999], maxshape=(None,)),
    ),
    "chunk-btree2": latest(
        chunked(maxshape=(None, None), fletcher32=True), chunked((10, 10), (1, 1), maxshape=(None, None))
    ),
    "virtual-layout": both(virtual(9, 1)) + latest(virtual(2**40, 3)),
    "string-heap": both(strings),
}
print(json.dumps(SUBJECTS))
