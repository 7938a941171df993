"""A test for pytest, in the place of hdf5schema's Hdf5Validator."""
import json
import subprocess

import h5py

SCHEMA = {"required": ["counts"], "members": {"counts": {"dtype": "integer", "minimum": 0}}}


def errors_in(path, schema_path):
    command = ["h5schema-native", "validate", str(path), str(schema_path), "--format", "json"]
    run = subprocess.run(command, capture_output=True, text=True)
    if run.returncode not in (0, 1):
        raise RuntimeError(run.stderr or run.stdout)
    return [f"{error['path']}: {error['message']}" for error in json.loads(run.stdout)["files"][0]["errors"]]


def test_output_is_valid(tmp_path):
    schema_path = tmp_path / "schema.json"
    schema_path.write_text(json.dumps(SCHEMA))
    with h5py.File(tmp_path / "run.h5", "w") as file:
        file["counts"] = [3, 1, 4]
    # Only after the file is closed: while h5py has it open for writing, it is locked and not all on disk.
    assert errors_in(tmp_path / "run.h5", schema_path) == []
