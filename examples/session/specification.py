"""A small specification in NWB's language, with a few of its types cut down to what the sample needs."""
import copy
import json


def attribute(name, dtype, **more):
    return {"name": name, "dtype": dtype, **more}


def defines(name, parent=None, **more):
    return {"neurodata_type_def": name, **({"neurodata_type_inc": parent} if parent else {}), **more}


def includes(type_name, **more):
    return {"neurodata_type_inc": type_name, **more}


def reference(type_name):
    return {"target_type": type_name, "reftype": "object"}


SECONDS = attribute("unit", "text", value="seconds")

DATASETS = [
    defines("ElementIdentifiers", dtype="int", shape=[None]),
    defines("VectorData", attributes=[attribute("description", "text")]),
    defines("VectorIndex", "VectorData", dtype="uint8", shape=[None],
            attributes=[attribute("target", reference("VectorData"))]),
    defines("DynamicTableRegion", "VectorData", dtype="int", shape=[None],
            attributes=[attribute("table", reference("DynamicTable"))]),
]

GROUPS = [
    defines("DynamicTable",
            attributes=[attribute("colnames", "text", shape=[None]), attribute("description", "text")],
            datasets=[includes("ElementIdentifiers", name="id"), includes("VectorData", quantity="*")]),
    defines("Units", "DynamicTable",
            datasets=[includes("VectorData", name="spike_times", dtype="float64", quantity="?")]),
    defines("TimeSeries", attributes=[attribute("description", "text", required=False)], datasets=[
        {"name": "data", "shape": [[None], [None, None]], "dims": [["num_times"], ["num_times", "num_channels"]],
         "attributes": [attribute("unit", "text"), attribute("conversion", "float32", required=False)]},
        {"name": "timestamps", "dtype": "float64", "shape": [None], "dims": ["num_times"], "quantity": "?",
         "attributes": [SECONDS, attribute("interval", "int32", required=False)]},
        {"name": "starting_time", "dtype": "float64", "quantity": "?",
         "attributes": [attribute("rate", "float32"), SECONDS]},
    ]),
    defines("ElectricalSeries", "TimeSeries", datasets=[
        {"name": "data", "dtype": "numeric", "attributes": [attribute("unit", "text", value="volts")]},
        includes("DynamicTableRegion", name="electrodes"),
    ]),
    defines("NWBFile", attributes=[attribute("nwb_version", "text", value="2.7.0")], datasets=[
        {"name": "identifier", "dtype": "text"},
        {"name": "session_start_time", "dtype": "isodatetime"},
    ], groups=[
        {"name": "acquisition", "groups": [includes("TimeSeries", quantity="*")]},
        {"name": "general", "groups": [
            {"name": "extracellular_ephys", "quantity": "?", "groups": [includes("DynamicTable", name="electrodes")]},
        ]},
        includes("Units", name="units", quantity="?"),
    ]),
]


def with_setting(groups):
    """The same types, with room for a session's dates, its empty groups and its probe."""
    *others, session = copy.deepcopy(groups)
    session["datasets"] += [
        {"name": "session_description", "dtype": "text"},
        {"name": "timestamps_reference_time", "dtype": "isodatetime"},
        {"name": "file_create_date", "dtype": "isodatetime", "shape": [None]},
    ]
    [general] = (group for group in session["groups"] if group.get("name") == "general")
    general["groups"][0]["groups"].append(includes("ElectrodeGroup", quantity="*"))
    general["groups"].append({"name": "devices", "groups": [includes("Device", quantity="*")]})
    session["groups"] += [
        {"name": "analysis"},
        {"name": "processing"},
        {"name": "stimulus", "groups": [{"name": "presentation"}, {"name": "templates"}]},
    ]
    shank = defines("ElectrodeGroup", attributes=[attribute("description", "text"), attribute("location", "text")],
                    links=[{"name": "device", "target_type": "Device"}])
    return [*others, defines("Device"), shank, session]


def documented(parts):
    """The language wants a line of documentation on each part."""
    return [
        {"doc": "See NWB's own specification.", **part,
         **{key: documented(part[key]) for key in ("groups", "datasets", "attributes", "links") if key in part}}
        for part in parts
    ]


def cache(file, name="core", version="2.7.0", included=(), **types):
    """Stores a namespace in the file, as NWB's own software does."""
    group = file.create_group(f"specifications/{name}/{version}")
    schema = [{"namespace": each} for each in included] + [{"source": "types"}]
    group["namespace"] = json.dumps({"namespaces": [{"name": name, "doc": name, "version": version, "schema": schema}]})
    group["types"] = json.dumps(types or {"datasets": DATASETS, "groups": GROUPS})
    file.attrs[".specloc"] = file["specifications"].ref
