#!/usr/bin/env python3
"""Checks that a folder includes only what the build lets it use. Configure first, with tests/run.

The build writes layers.txt: for each folder a line with its path, its name, and the names of what it uses.
"""
import argparse
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


class Layers:
    def __init__(self, listing: str) -> None:
        self.name_of: dict[str, str] = {}
        self.reach: dict[str, set[str]] = {}
        for folder, name, *used in map(str.split, listing.splitlines()):
            self.name_of[folder] = name
            self.reach[name] = {name, *used}.union(*(self.reach.get(other, set()) for other in used))

    def folder_of(self, path: str) -> str | None:
        return next((folder for folder in self.name_of if path.startswith(folder + "/")), None)

    def problems_in(self, path: str) -> Iterator[str]:
        if (folder := self.folder_of(path)) is None:
            yield "its folder is no part of the build"
            return
        reach = self.reach[self.name_of[folder]]
        text = (ROOT / path).read_text(encoding="utf-8")
        for header in re.findall(r'^#include ["<](.*)[">]', text, flags=re.MULTILINE):
            other = self.folder_of(header)
            if other and self.name_of[other] not in reach:
                yield f"includes {header}, but {folder} does not use {other}"
            elif header.startswith("Q") and "Qt6::Core" not in reach:
                yield f"includes {header}, but {folder} uses no Qt"
            elif header.startswith("QtWidgets") and "Qt6::Widgets" not in reach:
                yield f"includes {header}, but {folder} uses no widgets"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--build", type=Path, default=ROOT / "build", help="the build folder")
    listing = parser.parse_args().build / "layers.txt"
    if not listing.exists():
        sys.exit(f"there is no {listing}; run tests/run first")
    layers = Layers(listing.read_text(encoding="utf-8"))
    paths = sorted(path.relative_to(ROOT).as_posix() for top in ("core", "app") for path in (ROOT / top).rglob("*")
                   if path.suffix in (".cpp", ".h"))
    problems = [f"{path}: {problem}" for path in paths for problem in layers.problems_in(path)]
    print(*problems, f"{len(paths)} files in {len(layers.name_of)} folders: {'FAILED' if problems else 'clean'}",
          sep="\n")
    return int(bool(problems))


if __name__ == "__main__":
    sys.exit(main())
