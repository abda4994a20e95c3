"""Seeded networks of several shapes, as CSV tables and as gama-local XML."""
from __future__ import annotations

import math
import random
from dataclasses import dataclass
from pathlib import Path
from typing import Iterator

SPACING = 500.0
SD_ARCSECONDS = 2.0
SD_MILLIMETRES = 3.0
SHAPES = ["lattice", "corridor", "hub", "free", "levelling", "no-start"]


@dataclass
class Layout:
    """True positions, the points that each one sees, and the known points."""

    east: list[float]
    north: list[float]
    sees: list[list[int]]
    known: set[int]

    def join(self, a: int, b: int) -> None:
        self.sees[a].append(b)
        self.sees[b].append(a)


def triangles(rows: int, columns: int, chance: random.Random) -> Layout:
    """Roughly equilateral triangles, numbered at random; known points stand ten sides apart."""
    count = rows * columns
    number = chance.sample(range(count), count)
    layout = Layout([0.0] * count, [0.0] * count, [[] for _ in range(count)], {number[-1]})
    for cell, point in enumerate(number):
        row, column = divmod(cell, columns)
        layout.east[point] = 5e5 + SPACING * (column + row % 2 / 2 + chance.uniform(-0.2, 0.2))
        layout.north[point] = 3.4e6 + SPACING * (row * 0.866 + chance.uniform(-0.2, 0.2))
        if row % 10 == column % 10 == 0:
            layout.known.add(point)
        for down, across in ((0, 1), (1, row % 2), (1, row % 2 - 1)):
            if row + down < rows and 0 <= column + across < columns:
                layout.join(point, number[cell + down * columns + across])
    return layout


def lay_out(shape: str, count: int, chance: random.Random) -> Layout:
    edge = round(math.sqrt(count))
    rows, columns = (count // 3, 3) if shape == "corridor" else (edge, edge)
    layout = triangles(rows, columns, chance)
    if shape == "hub":
        for target in chance.sample(range(1, len(layout.sees)), min(count // 2, 5000)):
            if 0 not in layout.sees[target]:
                layout.join(0, target)
    return layout


def readings(layout: Layout, station: int, shape: str,
             chance: random.Random) -> Iterator[tuple[str, int, float, float]]:
    """Kind, target, value and standard deviation of what is measured at a station."""
    zero = chance.uniform(0, 360)
    for target in layout.sees[station]:
        east = layout.east[target] - layout.east[station]
        north = layout.north[target] - layout.north[station]
        if shape != "levelling":
            value = math.degrees(math.atan2(east, north)) + chance.gauss(zero, SD_ARCSECONDS / 3600)
            yield "direction", target, value % 360, SD_ARCSECONDS
        if target > station:
            kind, true = (("dh", north / 100) if shape == "levelling"
                          else ("distance", math.hypot(east, north)))
            yield kind, target, chance.gauss(true, SD_MILLIMETRES / 1000), SD_MILLIMETRES


def point_rows(layout: Layout, shape: str, chance: random.Random) -> Iterator[list[str]]:
    """Id, role, east, north and height. New points start up to 5 cm from the truth."""
    for point, (east, north) in enumerate(zip(layout.east, layout.north)):
        known = point in layout.known
        role = ("datum" if shape == "free" else "fixed") if known else "new"
        place = [f"{v + (0 if known else chance.uniform(-0.05, 0.05)):.5f}" for v in (east, north)]
        if shape == "levelling" or (shape == "no-start" and not known):
            place = ["", ""]
        height = f"{(north - 3.4e6) / 100:.5f}" if shape == "levelling" and known else ""
        yield [f"P{point}", role, *place, height]


def write_survey(folder: Path, shape: str, count: int, with_xml: bool = False) -> None:
    chance = random.Random(count)
    layout = lay_out(shape, count, chance)
    points = list(point_rows(layout, shape, chance))
    folder.mkdir(parents=True)
    write_points(folder, points)
    xml = [f'<point id="{name}" x="{north}" y="{east}" {"adj" if role == "new" else "fix"}="xy"/>'
           for name, role, east, north, _ in points if with_xml]
    with open(folder / "observations.csv", "w") as table:
        table.write("kind,station,target,value,sd\n")
        for station in range(len(points)):
            rows = list(readings(layout, station, shape, chance))
            table.writelines(f"{kind},P{station},P{target},{value:.{decimals(kind)}f},{sd}\n"
                             for kind, target, value, sd in rows)
            if with_xml:
                xml += [f'<obs from="P{station}">', *(element(*row) for row in rows), "</obs>"]
    if with_xml:
        (folder / "network.gkf").write_text("\n".join([
            '<?xml version="1.0"?>',
            '<gama-local xmlns="http://www.gnu.org/software/gama/gama-local">',
            '<network><parameters sigma-apr="1"/><points-observations>', *xml,
            "</points-observations></network></gama-local>"]))


def decimals(kind: str) -> int:
    return 7 if kind == "direction" else 4


def element(kind: str, target: int, value: float, sd: float) -> str:
    if kind == "direction":
        value, sd = value * 400 / 360, sd * 4e6 / (360 * 3600)
    return f'<{kind} to="P{target}" val="{value:.{decimals(kind)}f}" stdev="{sd:.6f}"/>'


def write_points(folder: Path, rows: list[list[str]]) -> None:
    (folder / "points.csv").write_text(
        "id,role,east,north,height\n" + "".join(",".join(row) + "\n" for row in rows))


def write_candidates(folder: Path, rows: int, columns: int, sides: int) -> None:
    """A plan of the shortest sides among the points."""
    chance = random.Random(sides)
    layout = triangles(rows, columns, chance)
    places = list(zip(layout.east, layout.north))
    pairs = sorted((math.dist(places[a], places[b]), a, b)
                   for a in range(len(places)) for b in range(a))
    folder.mkdir(parents=True)
    write_points(folder, list(point_rows(layout, "lattice", chance)))
    (folder / "sides.csv").write_text(
        "from_id,to_id\n" + "".join(f"P{a},P{b}\n" for _, a, b in pairs[:sides]))
