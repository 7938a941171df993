"""Workloads drawn from a seed: a type, a keyword, a layout, a rank and a number of objects, in any mix."""
import math
from random import Random

import h5py

from .elements import KINDS
from .keywords import keywords_for
from .standards import draw_standard
from .storage import SECONDS, Storage

SECONDS_PER_OBJECT = 1.5e-4


def draw(seed):
    """Every fourth file is of a standard."""
    return (Drawn if seed % 4 else draw_standard)(Random(seed))


class Drawn:
    def __init__(self, rng):
        self.kind = rng.choice(KINDS)
        self.keyword = rng.choice(keywords_for(self.kind))(self.kind)
        self.objects = rng.choice([1, 1, 1, 1, 40, 1500, 6000])
        self.inner = rng.choice([(), (), (3,), (500,), (48, 80)] if self.objects < 100 else [(), (3,), (4, 5)])
        self.storage = Storage(rng, self.kind, 1 + len(self.inner))
        self.nesting = rng.choice(["flat", "nested", "tracked", "soft-linked"]) if self.objects > 1 else "flat"
        self.libver = self.storage.libver
        self.shape = None

    @property
    def schema(self):
        objects = f"{self.objects} {self.nesting} " if self.objects > 1 else ""
        description = f"{self.keyword.name}; {objects}{list(self.shape)} {self.kind.name}; {self.storage}"
        members = {"run": {"$ref": "#"}, "data": self.keyword.schema}
        return {"description": description, "patternMembers": members, "additionalMembers": True}

    def write(self, file, scale):
        copies = len(self.keyword.prefixes)
        seconds = max(SECONDS - copies * self.objects * SECONDS_PER_OBJECT, 0.1)
        most = min(self.storage.elements_for(seconds, self.kind.cost + self.keyword.cost), self.keyword.most)
        objects = math.ceil(self.objects * scale)
        elements = scale * most / copies / objects
        self.shape = (max(1, round(elements / math.prod(self.inner))), *self.inner)

        for number in range(objects):
            group = file if self.nesting == "flat" else file.create_group(
                f"run{number}", track_order=self.nesting == "tracked")
            for prefix in self.keyword.prefixes:
                name = f"{prefix}{number}"
                if self.nesting == "soft-linked":
                    group[name] = h5py.SoftLink(f"/stored/{name}")
                holder = file.require_group("stored") if self.nesting == "soft-linked" else group
                self.storage.write(holder, name, self.shape, self.keyword.values, self.keyword.may_repeat)

    def check(self, group):
        for name in group:
            if name.startswith("run") and not self.check(group[name]):
                return False
            if name.startswith("data") and not self.keyword.check(group, name, self.storage.blocks):
                return False
        return True
