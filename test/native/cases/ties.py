"""Writes files whose schemas tie elements to other data, and prints the errors that NumPy expects.

Use: ties.py SEED FILES GROUPS_PER_FILE ELEMENTS_PER_DATASET
"""
import json
import math
import operator
import random
import sys
from fractions import Fraction

import h5py
import numpy as np

from columns import Numbers, Strings, element_schema, places_of_faults, random_column, random_kind
from oracle import BOUNDS, ORDERS, flattened, out_of_order, passing, repeated
from scans import load_plugins
from storage import random_shape, random_storage, store

RELATIONS = {**BOUNDS, "const": operator.eq}


def exact(value):
    """Python compares these exactly with each other."""
    if isinstance(value, np.floating):
        return Fraction(*value.as_integer_ratio()) if np.isfinite(value) else float(value)
    return value.item()


def related(keyword, left, right):
    """A mask of the places where two arrays of any types stand in a relation."""
    (lefts, left_places), (rights, right_places) = (np.unique(side, return_inverse=True) for side in (left, right))
    pairs, places = np.unique(left_places * len(rights) + right_places, return_inverse=True)
    verdicts = [RELATIONS[keyword](exact(lefts[pair // len(rights)]), exact(rights[pair % len(rights)])) for pair in pairs]
    return np.array(verdicts, bool)[places]


class Case:
    """A group with the dataset "x", its schema, and the errors that it must have."""

    def __init__(self, rng, group, size):
        self.rng, self.group = rng, group
        self.shape = random_shape(rng, rng.choice([rng.randint(size // 2, size), rng.randint(1, size)]))
        self.size = math.prod(self.shape)
        self.schema, self.errors, self.about = {}, [], []

    def write(self, name, data):
        """Returns what the file then holds: some chunks may be left unwritten."""
        storage = random_storage(self.rng, data.dtype, data.shape)
        self.about.append(f"{name}: {data.dtype} {data.shape} {storage}")
        store(self.rng, self.group, name, data, storage)
        return self.group[name][...]

    def draw(self, kind):
        return kind.stored(np.random.default_rng(self.rng.getrandbits(32)).choice(kind.pool, self.size)).reshape(self.shape)

    def skip_some(self, kind, values):
        """Perhaps adds `missing`, and returns a mask of the other values."""
        if self.rng.random() < 0.3:
            return np.ones(self.size, bool)
        listed = next(value for keyword, value in iter(kind.keyword, None) if keyword == "enum")[:3]
        self.schema["missing"] = self.perhaps_computed(listed)
        return ~passing({"enum": listed}, values)

    def perhaps_computed(self, value):
        return {"$expr": repr(value)} if self.rng.random() < 0.5 else value

    def expect(self, keyword, faults, field=""):
        if faults.any():
            index = [int(at) for at in np.unravel_index(faults.argmax(), self.shape)]
            self.errors.append({"field": field, "keyword": keyword, "count": int(faults.sum()), "index": index})

    def expect_among(self, keyword, places, faults):
        everywhere = np.zeros(self.size, bool)
        everywhere[places[faults]] = True
        self.expect(keyword, everywhere)


def missing_values(case):
    kind = random_kind(case.rng)
    column = random_column(case.rng, kind, case.shape, None)
    values = flattened(case.write("x", column.values))
    present = case.skip_some(kind, values)
    places = np.flatnonzero(present)
    for keyword, argument in column.schema.items():
        if keyword == "sorted":
            case.expect_among(keyword, places, out_of_order(values[places], argument))
        elif keyword == "uniqueItems":
            case.expect_among(keyword, places, repeated(values[places]))
        elif keyword in ("minContains", "maxContains"):
            argument = int((passing(column.schema["contains"], values) & present).sum())
        elif keyword != "contains":
            case.expect(keyword, ~passing({keyword: argument}, values) & present)
        case.schema[keyword] = case.perhaps_computed(argument) if keyword in (*RELATIONS, "enum") else argument


def each(case):
    rng = case.rng
    kind, other_kind = (Strings(rng), Strings(rng)) if rng.random() < 0.2 else (Numbers(rng), Numbers(rng))
    keyword = "const" if isinstance(kind, Strings) else rng.choice(list(RELATIONS))
    ours = case.draw(kind)
    # A cast gives values that are equal, or differ only by rounding.
    theirs = other_kind.stored(flattened(ours)).reshape(case.shape) if rng.random() < 0.7 else case.draw(other_kind)
    form = rng.choice(["dataset", "dataset", "row", "field"] if case.shape else ["dataset"])
    if form == "row":
        theirs = case.write("y", np.stack([case.draw(other_kind), theirs]).astype(other_kind.dtype))[1]
    elif form == "field":
        table = np.zeros(case.shape, [("pad", "u1"), ("b", other_kind.dtype)])
        table["b"] = theirs
        theirs = case.write("y", table)["b"]
    else:
        theirs = case.write("y", theirs)
    values = flattened(case.write("x", ours))
    case.schema[keyword] = {"$each": "parent['y']" + {"dataset": "", "row": "[1]", "field": "['b']"}[form]}
    case.expect(keyword, ~related(keyword, values, flattened(theirs)) & case.skip_some(kind, values))


def random_runs(case):
    """The number of each element's run, and the expression that says so."""
    rng = case.rng
    if rng.random() < 0.3:
        length = rng.randint(1, 40)
        numbers, source = np.arange(case.size) // length, str(length)
    else:
        offsets = np.array(sorted([0, case.size, *rng.choices(range(case.size + 1), k=rng.choice([0, 3, 300]))]))
        case.group["offsets"] = offsets.astype(rng.choice(["<i4", ">u8"]))
        numbers, source = np.repeat(np.arange(len(offsets) - 1), np.diff(offsets)), "parent['offsets']"
    return numbers, source


def runs(case):
    rng = case.rng
    numbers, source = random_runs(case)
    data = numbers.astype(rng.choice(["i8", "u4", "f8"]))
    data[places_of_faults(rng, case.shape, None)] += 1
    values = flattened(case.write("x", data.reshape(case.shape)))
    keyword, order = rng.choice(list(RELATIONS)), rng.choice(list(ORDERS))
    case.schema.update({keyword: {"$run": source}, "sorted": order, "sortedWithin": source, "missing": 2})
    case.expect(keyword, ~RELATIONS[keyword](values, numbers) & (values != 2))
    places = np.flatnonzero(values != 2)
    starts = np.diff(numbers[places], prepend=-1) != 0
    case.expect_among("sorted", places, out_of_order(values[places], order) & ~starts)


def unique_in_runs(case):
    rng = case.rng
    numbers, source = random_runs(case)
    generator = np.random.default_rng(rng.getrandbits(32))
    data = rng.choice([np.arange(case.size), np.arange(case.size)[::-1], generator.permutation(case.size)]).copy()
    for place in places_of_faults(rng, case.shape, None):
        data[place] = data[max(0, place - rng.randint(1, 30))]
    data = (data * rng.choice([1, 1, -1, 1 << 27])).astype(rng.choice(["i8", ">i4", "u2"]))
    values = flattened(case.write("x", data.reshape(case.shape)))
    case.schema.update(uniqueItems=True, uniqueWithin=source, missing=2)
    repeats = np.ones(case.size, bool)
    repeats[np.unique(np.stack([numbers, values]), axis=1, return_index=True)[1]] = False
    case.expect("uniqueItems", repeats & (values != 2))


def reductions(case):
    rng = case.rng
    kind = next(kind for kind in iter(lambda: Numbers(rng), None) if kind.dtype.itemsize <= 8)
    data = case.draw(kind)
    if kind.dtype.kind == "f" and rng.random() < 0.8:
        generator = np.random.default_rng(rng.getrandbits(32))
        spread = rng.choice([1, np.finfo(kind.dtype).maxexp - 30 if kind.dtype.itemsize > 2 else 8])
        data = kind.stored(np.ldexp(generator.normal(size=case.shape), generator.integers(-spread, spread, case.shape)))
    values = flattened(case.write("x", np.asarray(data, kind.dtype)))
    if len(np.unique(values)) < 100:
        values = values[case.skip_some(kind, values)]
    results = {"min": values.min().item(), "max": values.max().item()} if len(values) else {}
    if kind.dtype.kind != "f":
        results["sum"] = sum(values.tolist())
    elif (abs(values.astype(float)) < 1e300).all():
        results["sum"] = math.fsum(values.tolist())
    spelled = {name: f"float('{value}')" if isinstance(value, float) else value for name, value in results.items()}
    case.schema["assert"] = ["True"] + [
        f"{name}(self) == {spelled[name]}" if value == value else f"{name}(self) != {name}(self)"
        for name, value in results.items()
    ]


def rows(case):
    rng = case.rng
    kinds = {name: random_kind(rng) for name in "abc"}
    table = np.zeros(case.shape, [(name, kind.dtype) for name, kind in kinds.items()])
    for name, kind in kinds.items():
        table[name] = case.draw(kind)
    table = case.write("x", table)

    def part():
        fields = {name: element_schema(rng, kinds[name], 1) for name in rng.sample("abc", rng.randint(1, 2))}
        masks = [passing(schema, flattened(table[name])) for name, schema in fields.items()]
        return {"fields": fields}, np.logical_and.reduce(masks)

    schemas, (first, second, third) = zip(part(), part(), part())
    case.schema["items"], passes = rng.choice(
        [
            (dict(zip(["if", "then", "else"], schemas)), np.where(first, second, third)),
            ({"if": schemas[0], "then": {"not": schemas[1]}}, ~(first & second)),
            ({"anyOf": schemas}, first | second | third),
            ({"oneOf": schemas}, first.astype(int) + second + third == 1),
        ]
    )
    case.expect("items", ~passes)


def write_file(name, groups, size):
    rng = random.Random(name)
    makers = [missing_values, each, rows, missing_values, each, reductions, runs, unique_in_runs]
    with h5py.File(f"{name}.h5", "w", libver=rng.choice(["earliest", "latest"])) as file:
        cases = {f"g{number}": Case(rng, file.create_group(f"g{number}"), size) for number in range(groups)}
        for number, case in enumerate(cases.values()):
            makers[number % len(makers)](case)
    members = {key: {"members": {"x": case.schema}, "additionalMembers": True} for key, case in cases.items()}
    with open(f"{name}.json", "w") as file:
        json.dump({"members": members}, file)
    return [
        {"path": f"/{key}/x", "about": f"{case.about} {json.dumps(case.schema)}", "errors": case.errors}
        for key, case in cases.items()
    ]


if __name__ == "__main__":
    load_plugins()
    np.seterr(all="ignore")
    seed, files, groups, size = map(int, sys.argv[1:])
    names = [f"{seed}-{size}-{number}" for number in range(files)]
    json.dump({name: write_file(name, groups, size) for name in names}, sys.stdout)
