"""Writes netCDF-4 files of many small CF variables, and reads one as a script with no rules would.

Use: cf.py peer | write KIND COUNT PATH | read PATH
"""
import importlib.util
import sys

COORDINATES = {
    "time": (4, {"standard_name": "time", "units": "days since 2000-01-01", "calendar": "noleap", "axis": "T"}),
    "lat": (5, {"standard_name": "latitude", "units": "degrees_north", "axis": "Y"}),
    "lon": (6, {"standard_name": "longitude", "units": "degrees_east", "axis": "X"}),
}
UNITS = ["K", "kg m-2 s-1", "1e-3", "m/s"]


def write(kind, count, path):
    import netCDF4
    import numpy as np

    rng = np.random.default_rng(0)
    with netCDF4.Dataset(path, "w") as file:
        file.Conventions = "CF-1.8"
        for name, (length, attrs) in COORDINATES.items():
            file.createDimension(name, length)
            file.createVariable(name, "f8", name).setncatts(attrs)
            file[name][:] = np.arange(length)
        axes = tuple(COORDINATES) if kind == "grids" else ("time",)
        made = [file.createVariable(f"v{number}", "f4", axes, fill_value=-9) for number in range(count)]
        for variable in made:
            methods = f"time: {rng.choice(['mean', 'maximum'])}"
            variable.setncatts({"long_name": variable.name, "units": rng.choice(UNITS), "cell_methods": methods, "valid_min": np.float32(0)})
        for variable in made:
            variable[:] = rng.random(variable.shape)


def read(path):
    import netCDF4

    file = netCDF4.Dataset(path)
    file.set_auto_maskandscale(False)
    for variable in file.variables.values():
        vars(variable), variable[:]


if __name__ == "__main__":
    if sys.argv[1] == "peer":
        print(importlib.util.find_spec("netCDF4") is not None)
    elif sys.argv[1] == "write":
        write(sys.argv[2], int(sys.argv[3]), sys.argv[4])
    else:
        read(sys.argv[2])
