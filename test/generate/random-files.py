"""Writes sets of random files. Those of one set follow one random format, and stray from it now and then."""
import random

import h5py
import numpy as np

TEXT = h5py.string_dtype()
DTYPES = [
    "<f8", "<f8", "<f4", ">f4", "<f2", "<i8", "<u8", ">i2", "u1", "?", "<c8", "S12", "S30", TEXT, TEXT, "V3", "(2,)f4",
    h5py.enum_dtype({"A": 0, "B": 1}, "i1"), h5py.vlen_dtype("i4"), h5py.ref_dtype,
    [("a", "i4"), ("b", "S12")], [("a", "f8"), ("b", "S30")], [("p", [("x", "f4")]), ("__proto__", "u8")],
]
NAMES = ["a", "b", "c", "time", "required", "__proto__", "x.y", "x\n", "é", "s1", "s1\n", "$ref", "CLASS", "NAME"]
SERIES = ["s{}", "s{}\n", "run.{}", "{}", "2024-01-{:02}", "{:08x}-1234-4abc-8def-0123456789ab"]
WORDS = [["on", "off"], ["2024-01-02", "1999-12-31"], ["http://a/b"], ["", "é", "x:y"], [f"w{i}" for i in range(99)]]
WORDS += [["a", "b", "time"], ["a b", "a", "/c"]]
FLOATS = [0.1, -0.0, 3.5, -7.25, 1e4, 2.0**63, np.nan, np.inf]


# Integers that agree with a length `n`: the length itself, offsets that end there, and indexes below it.
TIES = [
    lambda size, n: np.full(size, n),
    lambda size, n: np.linspace(n, 0, size)[::-1],
    lambda size, n: n - 1 - np.arange(size) % (n + 1),
]


def plan_tidy_data(rng):
    """Lists and numbers that agree with each other, as ties need."""
    shape = rng.choice([[], [], [2], ["n"], ["m"], ["n+1"], ["m", "n"]])
    tie = (rng.choice(TIES), rng.choice("nm")) if rng.random() < 0.7 else None
    return {"dtype": np.dtype("<i8" if tie else TEXT), "shape": shape, "words": rng.choice(WORDS[-2:]), "tie": tie}


def plan_data(rng):
    if rng.is_tidy:
        return plan_tidy_data(rng)
    axes = [0, 1, 3, 25, "n", "n", "m", "n+1"]
    shape = None if rng.random() < 0.05 else rng.choices(axes, k=rng.choice([0, 1, 1, 2]))
    return {"dtype": np.dtype(rng.choice(DTYPES)), "shape": shape, "words": rng.choice(WORDS), "tie": None}


def plan_object(rng, depth):
    kinds = ["group"] * (9 - 3 * depth) + ["dataset"] * 9 + ["datatype", "hard", "soft", "dangling", "external"]
    kinds += ["dataset"] * 30 * rng.is_tidy
    plan = {"kind": rng.choice(kinds) if depth else "group", "own_lengths": rng.random() < 0.5, **plan_data(rng)}
    plan["attrs"] = {name: plan_data(rng) for name in rng.sample(NAMES, rng.choice([0, 0, 1, 2]))}
    plan["has_scale"] = rng.random() < 0.2
    if rng.random() < 0.15:
        plan["attrs"]["_FillValue"] = {**plan_data(rng), "shape": rng.choice([[], [], [1], [3]])}
    if plan["kind"] == "group":
        names = NAMES[: 4 * rng.is_tidy] + rng.sample(NAMES, rng.randint(0, 4)) + rng.sample(SERIES, rng.choice([0, 1]))
        plan["renames"] = rng.random() < 0.3
        names += ["p", "q", "r"] * plan["renames"]
        plan["members"] = {name: plan_object(rng, depth + 1) for name in names}
    return plan


def fill(rng, values, words):
    for name in values.dtype.names or []:
        fill(rng, values[name], words)
    text = h5py.check_string_dtype(values.dtype)
    for index in np.ndindex(values.shape):
        if text:
            values[index] = rng.choice(words).encode()
        elif values.dtype.kind == "f":
            values[index] = rng.choice(FLOATS[: rng.choice([5, 5, 5, 8])])
        elif values.dtype.kind in "iu":
            values[index] = rng.choice([0, 1, np.iinfo(values.dtype).max - 1])


class Writer:
    def __init__(self, rng, noise, tag):
        """Some groups end the names of their members with the file's own `tag`."""
        self.rng, self.noise, self.tag, self.objects = rng, noise, tag, []

    def strays(self):
        return self.rng.random() < self.noise

    def data(self, plan, lengths):
        if plan["shape"] is None:
            return h5py.Empty(plan["dtype"].base)
        values = np.zeros([lengths.get(n, n) + self.strays() for n in plan["shape"]], plan["dtype"])
        fill(self.rng, values, plan["words"])
        if plan["tie"]:
            make, length = plan["tie"]
            values.flat = make(values.size, lengths[length] + self.strays())
        return values

    def dataset(self, group, name, plan, lengths):
        values, rng = self.data(plan, lengths), self.rng
        storage = {}
        if values.shape and values.size and rng.random() < 0.3:
            storage = {"compression": "gzip", "maxshape": rng.choice([None, (None,) * values.ndim])}
        if plan["dtype"].kind == "O" and plan["dtype"].metadata != TEXT.metadata or plan["dtype"].subdtype:
            return group.create_dataset(name, values.shape, plan["dtype"], **storage)
        dataset = group.create_dataset(name, data=values, **storage)
        if storage and self.strays():
            dataset.id.write_direct_chunk((0,) * values.ndim, b"damaged")
        return dataset

    def attach_scale(self, group, dataset):
        name = "other_scale" if self.strays() else "scale"
        if name not in group:
            group.create_dataset(name, dataset.shape[:1], "f4", maxshape=(None,)).make_scale()
        dataset.dims[0].attach_scale(group[name])

    def member(self, group, name, plan, lengths):
        if self.strays():
            plan = self.rng.choice([plan_object(self.rng, 2), {**plan, **plan_data(self.rng)}])
        other = self.rng.choice(self.objects)
        if plan["kind"] == "group":
            self.fill_object(group.create_group(name), plan, lengths)
        elif plan["kind"] == "dataset":
            dataset = self.dataset(group, name, plan, lengths)
            self.fill_object(dataset, plan, lengths)
            if plan["has_scale"] and dataset.shape and not {"CLASS", "NAME"} & set(dataset.attrs):
                self.attach_scale(group, dataset)
        else:
            group[name] = {
                "datatype": np.dtype("i4") if plan["dtype"].hasobject else plan["dtype"],
                "hard": other, "soft": h5py.SoftLink(other.name),
                "dangling": h5py.SoftLink("/nowhere"), "external": h5py.ExternalLink("missing.h5", "/x"),
            }[plan["kind"]]

    def fill_object(self, target, plan, lengths):
        rng = self.rng
        self.objects.append(target)
        if not lengths or plan["own_lengths"]:
            n = rng.randint(0, rng.choice([6, 40]))
            lengths = {"n": n, "n+1": n + 1, "m": rng.randint(1, 9)}
        for name, attribute in plan["attrs"].items():
            is_plain = attribute["dtype"].kind != "O" or attribute["dtype"].metadata == TEXT.metadata
            if is_plain and not self.strays():
                target.attrs[name] = self.data(attribute, lengths)
        for template, member in plan.get("members", {}).items():
            count = rng.choice([1, 2, 3, 4] + [55] * (member["kind"] != "group"))
            tag = self.tag * plan["renames"]
            for name in sorted({template.format(n) + tag for n in rng.sample(range(1, count + 3), count)}):
                if name not in target and not self.strays():
                    self.member(target, name, member, lengths)


def write_set(seed):
    """Returns the names of the files."""
    rng = random.Random(seed)
    rng.is_tidy = rng.random() < 0.5
    plan, noise = plan_object(rng, 0), rng.choice([0, 0.03, 0.03, 0.2])
    if rng.random() < 0.2:
        plan["attrs"]["_NCProperties"] = {**plan_data(rng), "dtype": np.dtype("i4")}
    names = [f"{seed}-{index}.h5" for index in range(rng.randint(2, 6))]
    for name, tag in zip(names, "uvwxyz"):
        with h5py.File(name, "w") as file, np.errstate(all="ignore"):
            Writer(rng, noise, tag).fill_object(file["/"], plan, None)
    return names
