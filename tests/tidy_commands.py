#!/usr/bin/python3
"""Turns a build's compile commands into those that clang-tidy needs.

The build compiles a folder as one unit. Here every file stands alone, because some checks look only at the
main file and because a missing #include would otherwise go unnoticed. Clang cannot read GCC's precompiled
headers, so they are compiled again.

Usage: tidy_commands.py BUILD_FOLDER OUTPUT_FOLDER
"""

import json
import re
import shlex
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from os import cpu_count
from pathlib import Path

COMPILER = "clang++-22"  # Only the same version as clang-tidy's writes headers that it can read.
DROPPED = ("-Werror", "-Wno-subobject-linkage")  # Warnings are GCC's job, and Clang lacks the second.
Flags = tuple[str, ...]


def sources_of(unit: Path) -> list[str]:
    if unit.parent.name != "Unity":
        return [str(unit)]
    return re.findall(r'^#include "(.+)"$', unit.read_text(), re.MULTILINE)


def precompile(flags: Flags, output: Path) -> None:
    # The flags name the header with -include, so the file that is compiled can be empty.
    subprocess.run([COMPILER, *flags, "-fpch-instantiate-templates", "-x", "c++-header", "/dev/null",
                    "-o", output], check=True)


def main(build: Path, output: Path) -> None:
    headers: dict[Flags, Path] = {}
    commands = []
    for entry in json.loads((build / "compile_commands.json").read_text()):
        sources = [name for name in sources_of(Path(entry["file"])) if not Path(name).is_relative_to(build)]
        if not sources:
            continue
        words = shlex.split(entry["command"])
        flags = [word for word in words[1:words.index("-o")] if word not in DROPPED]
        flags.append("-Wreserved-identifier")  # See .clang-tidy.
        if "-include" in flags:
            at = flags.index("-include")
            # Clang's driver would prefer the .gch file beside the header, so the option goes past it.
            past_driver = ["-Xclang", "-include", "-Xclang", flags[at + 1]]
            del flags[at:at + 2]
            header = headers.setdefault((*flags, *past_driver), output / f"{len(headers)}.pch")
            flags += ["-include-pch", str(header)]
        commands += [{"directory": entry["directory"], "file": name, "arguments": [COMPILER, *flags, name]}
                     for name in sources]
    with ThreadPoolExecutor(cpu_count()) as pool:
        list(pool.map(precompile, headers.keys(), headers.values()))
    (output / "compile_commands.json").write_text(json.dumps(commands))


if __name__ == "__main__":
    main(Path(sys.argv[1]).resolve(), Path(sys.argv[2]).resolve())
