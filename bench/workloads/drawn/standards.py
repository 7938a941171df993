"""Files of a standard, with a drawn layout, type and number of columns or variables."""
import math
import tempfile

import h5py
import numpy as np

from ..standards import AnnData, Cooler
from .elements import number
from .storage import SECONDS, Storage


def draw_standard(rng):
    return rng.choice([DrawnAnnData, DrawnCooler, DrawnCf])(rng)


class DrawnStandard:
    def __init__(self, rng, codes, rank):
        self.kind = number(rng.choice(codes), 0)
        # The standards have no place for the sources of a virtual dataset.
        self.storage = Storage(rng, self.kind, rank, may_be_virtual=False)
        self.libver = self.storage.libver
        self.size = ""

    @property
    def schema(self):
        return {"description": f"{self.name}; {self.size} {self.kind.name}; {self.storage}", "$ref": f"h5schema:{self.name}"}

    def elements(self, check_cost, seconds=SECONDS):
        return self.storage.elements_for(seconds, self.kind.cost + check_cost)


class Restored(DrawnStandard):
    """The file of a fixed workload, with its large datasets stored anew."""

    def write(self, file, scale):
        self.plain.storage = {}
        with tempfile.TemporaryFile() as scratch, h5py.File(scratch, "w") as plain:
            self.plain.write(plain, scale * self.share())
            self.copy(plain, file)

    def copy(self, source, target):
        target.attrs.update(source.attrs)
        for name, member in source.items():
            if isinstance(member, h5py.Group):
                self.copy(member, target.create_group(name))
            elif name in self.large:
                self.storage.write(target, name, member.shape, lambda first, count: member[first:first + count], False)
                self.size = f"{self.about}{len(member)}"
            else:
                source.copy(name, target)

    def check(self, file):
        return self.plain.check(file)


class DrawnAnnData(Restored):
    name, large = "anndata", ("indices",)
    SECONDS_PER_COLUMN = 5e-4

    def __init__(self, rng):
        super().__init__(rng, ["<i4", "<i8", "<u4"], 1)
        self.plain = AnnData(columns=rng.choice([1, 40, 1000]))
        self.about = f"{self.plain.columns} columns; "

    def share(self):
        seconds = max(SECONDS - 2 * self.plain.columns * self.SECONDS_PER_COLUMN, 0.1)
        return self.elements(5e-10, seconds) / 200e6


class DrawnCooler(Restored):
    name, large, about = "cooler", ("bin1_id", "bin2_id"), ""

    def __init__(self, rng):
        super().__init__(rng, ["<i4", "<i8"], 1)
        self.plain = Cooler()

    def share(self):
        return self.elements(3e-9) / 2 / 100e6


class DrawnCf(DrawnStandard):
    """Variables over time, latitude and longitude, each with a fill value and its actual range."""

    name = "cf"
    SECONDS_PER_VARIABLE = 1e-3
    AXES = {"time": "days since 2000-01-01", "lat": "degrees_north", "lon": "degrees_east"}
    FILL = -99

    def __init__(self, rng):
        super().__init__(rng, ["<i2", "<f4", "<f8"], 3)
        self.variables = rng.choice([1, 40, 1000])

    def write(self, file, scale):
        seconds = max(SECONDS - self.variables * self.SECONDS_PER_VARIABLE, 0.1)
        variables = math.ceil(self.variables * scale)
        grid = (90, 180) if self.variables < 100 else (9, 18)
        shape = (math.ceil(scale * self.elements(2e-9, seconds) / variables / math.prod(grid)), *grid)
        self.size = f"{variables} of {list(shape)}"
        file.attrs["Conventions"] = np.bytes_("CF-1.8")
        for (name, units), length in zip(self.AXES.items(), shape):
            axis = file.create_dataset(name, data=np.arange(length, dtype="f8"))
            axis.attrs.update(units=np.bytes_(units), long_name=np.bytes_(name))
            axis.make_scale(name)
        for index in range(variables):
            variable = self.storage.write(file, f"v{index}", shape, self.values, False)
            for axis, name in zip(variable.dims, self.AXES):
                axis.attach_scale(file[name])
            variable.attrs.update(long_name=np.bytes_("a quantity"), units=np.bytes_("1"))
            variable.attrs.create("_FillValue", [self.FILL], dtype=self.kind.dtype)
            variable.attrs.create("actual_range", [1, 99], dtype=self.kind.dtype)

    def values(self, first, count):
        numbers = np.random.default_rng(first).integers(0, 100, count)
        numbers[:2] = 1, 99
        return np.where(numbers == 0, self.FILL, numbers).astype(self.kind.dtype)

    def check(self, file):
        return all((self.is_axis if name in self.AXES else self.is_variable)(member) for name, member in file.items())

    @staticmethod
    def is_axis(axis):
        return "units" in axis.attrs and (np.diff(axis[:]) > 0).all()

    def is_variable(self, variable):
        attrs = variable.attrs
        fill, stated = attrs["_FillValue"], attrs["actual_range"]
        axes = {axis[0].id for axis in variable.dims}
        are_texts = all(isinstance(attrs[name], bytes) for name in ("long_name", "units"))
        if not (are_texts and fill.dtype == stated.dtype == variable.dtype and len(axes) == variable.ndim):
            return False
        ends = [(present.min(), present.max()) for block in self.storage.blocks(variable) for present in [block[block != fill]]]
        return [np.min(ends), np.max(ends)] == list(stated)
