#!/usr/bin/python3
"""Writes the parameter table at the end of each page in docs/devices, from the profile itself.

Usage: parameter_tables.py METERDESK_CLI [--check]
"""

import json
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

HEADING = "## Parameters\n"
Entry = dict[str, Any]


def describe(cli: str, device: str, language: str) -> list[Entry]:
    command = [cli, "describe", device, "--json", "--lang", language]
    parameters: list[Entry] = json.loads(subprocess.check_output(command))["parameters"]
    return parameters


def notes(entry: Entry) -> str:
    parts = []
    if "allowed" in entry:
        parts.append(entry["allowed"])
    elif "enum" in entry:
        parts.append(", ".join(f"{choice['label']} ({choice['code']})" for choice in entry["enum"]))
    parts += [f"**{flag}**" for flag in ("hazardous", "unconfirmed") if flag in entry]
    return "; ".join(parts)


def table(cli: str, device: str) -> str:
    """Channels that differ only in their number share a row."""
    rows: dict[tuple[str, ...], list[Entry]] = {}
    for entry, chinese in zip(describe(cli, device, "en"), describe(cli, device, "zh")):
        repeated = " · " in entry["name"]
        family = re.sub(r"\d+", "N", entry["id"], count=1) if repeated else entry["id"]
        names = [each["name"].split(" · ")[-1] for each in (entry, chinese)]
        cells = (family, *names, entry["access"], entry.get("unit", ""), notes(entry))
        rows.setdefault(cells, []).append(entry)

    lines = ["| Id | Name | 名称 | Where | Access | Unit | Values |", "|" + " --- |" * 7]
    for (_, name, chinese_name, *rest), entries in rows.items():
        ends = entries if len(entries) == 1 else [entries[0], entries[-1]]
        ids = " … ".join(f"`{entry['id']}`" for entry in ends)
        where = entries[0]["where"] + (" on" if len(entries) > 1 and "table" in entries[0] else "")
        lines.append("| " + " | ".join([ids, name, chinese_name, where, *rest]) + " |")
    return "\n".join(lines) + "\n"


def main() -> int:
    outdated = []
    for page in sorted((Path(__file__).parent.parent / "devices").glob("*.md")):
        text = page.read_text(encoding="utf-8")
        wanted = text.split(HEADING)[0] + HEADING + "\n" + table(sys.argv[1], page.stem)
        if text != wanted and "--check" in sys.argv:
            outdated.append(page.name)
        elif text != wanted:
            page.write_text(wanted, encoding="utf-8")
    if outdated:
        print(f"Out of date: {', '.join(outdated)}. Run {sys.argv[0]} without --check.", file=sys.stderr)
    return 1 if outdated else 0


if __name__ == "__main__":
    sys.exit(main())
