#!/usr/bin/python3
"""Checks docs/profile.schema.json against good and broken profiles.

Usage: check_schema.py [METERDESK-CLI]
Given the program, it also checks that the program and the schema agree on every made-up profile.
"""
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

from jsonschema import Draft202012Validator

ROOT = Path(__file__).resolve().parents[2]


def changed(base, changes):
    return {key: value for key, value in (base | changes).items() if value is not ...}


def profile(**changes):
    """A good profile but for the changes, in which ... removes a key."""
    return changed({"format": "meterdesk-profile", "version": 1, "id": "meter",
                    "parameters": [{"id": "p", "table": "holding", "address": 0, "type": "uint16"}]}, changes)


def parameter(**changes):
    return profile(parameters=[changed(profile()["parameters"][0], changes)])


GOOD = [
    profile(),
    profile(id="电表", name={"zh": "电表"}, comment="free text", **{"$schema": "profile.schema.json"}),
    parameter(address="0x1F", scale="0.01"),
    parameter(table="coil", type=...),
    parameter(type="text", registers=4),
    parameter(id="ch{nn}.value", repeat={"count": 8}),
    parameter(writable_when={"id": "p", "not_in": [1, [4, 7]]}, access="rw"),
    *(parameter(type="bool", bit=3, alarm=alarm) for alarm in (True, False, "low", "medium", "high")),
]
BROKEN = [
    profile(format="meterdesk-workspace"),
    profile(version=2),
    profile(id="my meter"),
    profile(parameters=[]),
    profile(name={"fr": "Compteur"}),
    profile(device={"unit": 0}),
    profile(device={"baudrate": 9600}),
    profile(device={"fixed_reads": [{"table": "holding", "address": 0, "count": 126}]}),
    profile(device={"options": [{"id": "channels"}]}),
    profile(tiles=[{"show": []}]),
    parameter(adress=0),
    parameter(id="a/b"),
    parameter(address=...),
    parameter(address=65536),
    parameter(address="1F"),
    parameter(type=...),
    parameter(type="text"),
    parameter(registers=2),
    parameter(table="coil"),
    parameter(table="input", access="rw"),
    parameter(type="float32", bit=0),
    parameter(access="w", bits=[0, 3]),
    parameter(digits="##-##"),
    parameter(scale=0),
    parameter(enum=[{"code": 1}]),
    parameter(sentinels=[{"raw": 0, "quality": "timeout"}]),
    parameter(unit_when={"id": "p"}),
    parameter(repeat={"count": 0}),
    parameter(type="bool", bit=3, alarm="urgent"),
    parameter(type="bool", bit=3, alarm=1),
]


def program_accepts(program, document):
    with tempfile.TemporaryDirectory() as home:
        path = Path(home, "profile.json")
        path.write_text(json.dumps(document))
        result = subprocess.run([program, "describe", path], capture_output=True, timeout=60,
                                env={"HOME": home, "LANG": "C.UTF-8"})
    if result.returncode not in (0, 2):
        result.check_returncode()
    return result.returncode == 0


def differing_keys(schema):
    """Examples would not notice a key that is added to a reader alone, so the lists are compared."""
    in_schema = [set(part["properties"]) for part in objects_in(schema)
                 if part.get("unevaluatedProperties") is False]
    source = "".join((ROOT / "core/files" / name).read_text(encoding="utf-8")
                     for name in ("profilereader.cpp", "parameterreader.cpp"))
    in_readers = [set(re.findall(r'"(\w+)"', keys)) for keys in re.findall(r"allowKeys\(\{([^}]*)", source)]
    yield from (f"Only the schema has an object of {sorted(k)}" for k in in_schema if k not in in_readers)
    yield from (f"Only the readers have an object of {sorted(k)}" for k in in_readers if k not in in_schema)


def objects_in(value):
    if isinstance(value, dict):
        yield value
        for child in value.values():
            yield from objects_in(child)


def problems(program):
    schema = json.loads((ROOT / "docs/profile.schema.json").read_bytes())
    Draft202012Validator.check_schema(schema)
    validator = Draft202012Validator(schema)
    yield from differing_keys(schema)

    devices = sorted(ROOT.glob("devices/*/profile.json"))
    if not devices:
        yield "No device's profile was found."
    for path in [*devices, ROOT / "examples/plugin/profile.json", ROOT / "tests/data/profile-v1.json"]:
        for error in validator.iter_errors(json.loads(path.read_bytes())):
            yield f"{path}, at {error.json_path}: {error.message}"

    for documents, good, mistake in ((GOOD, True, "refuses"), (BROKEN, False, "accepts")):
        for document in documents:
            if validator.is_valid(document) != good:
                yield f"The schema {mistake} {json.dumps(document)}"
            if program and program_accepts(program, document) != good:
                yield f"The program {mistake} {json.dumps(document)}"


if __name__ == "__main__":
    sys.exit("\n".join(problems(sys.argv[1] if len(sys.argv) > 1 else None)) or None)
