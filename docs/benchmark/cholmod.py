"""Prints the seconds that CHOLMOD takes to analyse and factorise a lattice's normal matrix.

Needs cvxopt and scipy. The time depends on the pattern alone, so the entries are random.
"""
import csv
import sys
import time
from pathlib import Path
from typing import Any

import numpy
from cvxopt import cholmod, matrix, spmatrix
from scipy import sparse


def normal_matrix(folder: Path) -> Any:
    """One orientation for each point, and two coordinates for each new one."""
    coordinates: dict[str, list[int]] = {}
    orientation: dict[str, int] = {}
    count = 0
    with open(folder / "points.csv") as table:
        for point in csv.DictReader(table):
            orientation[point["id"]] = count
            coordinates[point["id"]] = [count + 1, count + 2] if point["role"] == "new" else []
            count += 1 + len(coordinates[point["id"]])
    columns: list[int] = []
    starts = [0]
    with open(folder / "observations.csv") as table:
        for row in csv.DictReader(table):
            columns += coordinates[row["station"]] + coordinates[row["target"]]
            columns += [orientation[row["station"]]] if row["kind"] == "direction" else []
            starts.append(len(columns))
    entries = numpy.random.default_rng(1).normal(size=len(columns))
    design = sparse.csr_matrix((entries, columns, starts))
    lower = sparse.tril(design.T @ design + sparse.identity(count), format="coo")
    return spmatrix(matrix(lower.data), matrix(lower.row.astype(int)),
                    matrix(lower.col.astype(int)))


if __name__ == "__main__":
    normal = normal_matrix(Path(sys.argv[1]))
    begun = time.perf_counter()
    cholmod.numeric(normal, cholmod.symbolic(normal))
    print(time.perf_counter() - begun)
