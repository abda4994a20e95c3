#!/usr/bin/env python3
"""Times whole runs of Surveynet, from files to GeoPackage, and prints Markdown tables."""
from __future__ import annotations

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple, Sequence

import networks

HERE = Path(__file__).resolve().parent
SURVEYNET = HERE.parents[1] / "surveynet"
PARTS = ["peer", "scale", "shapes", "design"]


class Run(NamedTuple):
    seconds: float
    megabytes: float
    output: str

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.megabytes:,.0f} MB"


def measure(command: Sequence[object], heap: str = "", repeats: int = 1) -> Run:
    """The median run, with its peak resident memory as GNU time reports it."""
    environment = {**os.environ, "JAVA_OPTS": f"-Xmx{heap}" if heap else ""}
    runs = []
    for _ in range(repeats):
        begun = time.perf_counter()
        done = subprocess.run(["time", "-f", "%M", *map(str, command)], env=environment,
                              capture_output=True, text=True)
        if done.returncode:
            sys.exit(f"{' '.join(map(str, command))} failed:\n{done.stderr}")
        runs.append(Run(time.perf_counter() - begun, int(done.stderr.split()[-1]) / 1024,
                        done.stdout))
    return sorted(runs)[repeats // 2]


def ours(work: Path, *arguments: object, heap: str = "", repeats: int = 1) -> Run:
    result = work / "result.gpkg"
    run = measure([SURVEYNET, *arguments, "-o", result, "--overwrite", "--json"], heap, repeats)
    result.unlink()
    return run


def survey(work: Path, shape: str, count: int) -> Path:
    folder = work / f"{shape}-{count}"
    if not folder.exists():
        networks.write_survey(folder, shape, count, with_xml=count < 10_000)
    return folder


def row(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def heading(*cells: str) -> None:
    print()
    row(*cells)
    row(*["---"] * len(cells))


def peer(work: Path, gama: Path | None, files: list[Path]) -> None:
    heading("Network", "Surveynet", "gama-local", "Times faster", "Share of memory")
    lattices = [survey(work, "lattice", count) for count in (1024, 2500, 4900)]
    for given, xml in [(f, f / "network.gkf") for f in lattices] + [(f, f) for f in files]:
        own = ours(work, "adjust", given, repeats=5)
        if gama is None:
            row(given.name, own, "", "", "")
            continue
        other = measure([gama, xml, "--algorithm", "envelope", "--cov-band", 1,
                         "--xml", work / "gama.xml"])
        row(given.name, own, other, f"{other.seconds / own.seconds:.1f}",
            f"{own.megabytes / other.megabytes:.2f}")


def scale(work: Path, python: Path | None, million: bool) -> None:
    heading("Points", "Heap", "Surveynet", "CHOLMOD", "Times as long")
    for count, heap, repeats in [(100_000, "2g", 3)] + [(1_000_000, "16g", 1)] * million:
        folder = survey(work, "lattice", count)
        own = ours(work, "adjust", folder, heap=heap, repeats=repeats)
        if python is None:
            row(f"{count:,}", heap, own, "", "")
            continue
        times = [float(measure([python, HERE / "cholmod.py", folder]).output)
                 for _ in range(repeats)]
        other = sorted(times)[repeats // 2]
        row(f"{count:,}", heap, own, f"{other:.1f} s", f"{own.seconds / other:.1f}")


def shapes(work: Path) -> None:
    heading("Shape", "Command", "10,000 points", "100,000 points", "Time grows", "Memory grows")
    for shape in networks.SHAPES:
        for command in ("adjust", "check"):
            small, large = (ours(work, command, survey(work, shape, count), heap=heap)
                            for count, heap in ((10_000, "1g"), (100_000, "4g")))
            row(shape, command, small, large, f"{large.seconds / small.seconds:.1f}",
                f"{large.megabytes / small.megabytes:.1f}")


def design(work: Path) -> None:
    heading("estimate", "design", "Times as long", "Sides chosen of 3,000")
    plan = work / "candidates"
    networks.write_candidates(plan, 20, 25, 3000)
    estimate = ours(work, "estimate", plan, repeats=5)
    limit = 1.6 * json.loads(estimate.output)["weakest_point_sd"]
    chosen = ours(work, "design", plan, "--max-point-sd", limit, repeats=3)
    row(estimate, chosen, f"{chosen.seconds / estimate.seconds:.1f}",
        json.loads(chosen.output)["sides"])


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", nargs="+", choices=PARTS, default=PARTS)
    parser.add_argument("--gama-local", type=Path, help="the peer's program")
    parser.add_argument("--gkf", type=Path, nargs="*", default=[], help="more files for both")
    parser.add_argument("--cholmod", type=Path, help="a Python that has cvxopt and scipy")
    parser.add_argument("--million", action="store_true", help="needs 20 GB of memory")
    asked = parser.parse_args()
    measure([SURVEYNET, "--version"])
    with tempfile.TemporaryDirectory() as name:
        work = Path(name)
        if "peer" in asked.only:
            peer(work, asked.gama_local, asked.gkf)
        if "scale" in asked.only:
            scale(work, asked.cholmod, asked.million)
        if "shapes" in asked.only:
            shapes(work)
        if "design" in asked.only:
            design(work)


if __name__ == "__main__":
    main()
