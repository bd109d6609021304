#!/usr/bin/env python3
"""Checks that includes run one way: a folder includes only those above it in the manual's architecture page."""
import re
import sys
from collections.abc import Iterator
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
PAGE = ROOT / "resources/docs/architecture.md"


def problems_in(path: Path, layers: list[str]) -> Iterator[str]:
    folder = "/".join(path.relative_to(ROOT).parts[:2])
    if folder not in layers:
        yield f"{folder} is not listed in {PAGE.name}"
        return
    for name in re.findall(r'^#include ["<](.*)[">]', path.read_text(encoding="utf-8"), flags=re.MULTILINE):
        other = "/".join(name.split("/")[:2])
        if other in layers and layers.index(other) > layers.index(folder):
            yield f"includes {name}, but {other} is listed below {folder}"
        elif folder.startswith("core/") and name.startswith("Q"):
            yield f"includes {name}, but core uses no Qt"


def main() -> int:
    layers = re.findall(r"^\| `((?:core|app)/\w+)`", PAGE.read_text(encoding="utf-8"), flags=re.MULTILINE)
    paths = sorted(path for top in ("core", "app") for path in (ROOT / top).rglob("*") if path.suffix in (".cpp", ".h"))
    problems = [f"{path.relative_to(ROOT)}: {problem}" for path in paths for problem in problems_in(path, layers)]
    print(*problems, f"{len(paths)} files in {len(layers)} folders: {'FAILED' if problems else 'clean'}", sep="\n")
    return int(bool(problems))


if __name__ == "__main__":
    sys.exit(main())
