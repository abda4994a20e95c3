#!/usr/bin/python3
"""Write the sample field job: a made-up traverse with side shots, as two days of Leica GSI-16.

It uses none of Surveynet, so the tests can check against field/truth.csv.
"""
import math
import random
from pathlib import Path

FOLDER = Path(__file__).parent / "field"
RANDOM = random.Random(13)
POINTS = {"K1": (4921.412, 8110.208, 212.431), "K2": (5003.118, 8002.654, 210.118),
          "T1": (5121.760, 8051.092, 208.902), "T2": (5236.305, 7985.471, 206.255),
          "T3": (5340.881, 8070.339, 207.640), "K3": (5462.027, 8021.816, 209.773),
          "K4": (5530.594, 8139.450, 214.086), "101": (5129.114, 8060.377, 209.015),
          "102": (5247.932, 7962.204, 205.871), "103": (5338.206, 8066.108, 207.598)}
ROUTE = ["K1", "K2", "T1", "T2", "T3", "K3", "K4"]
SIDE_SHOTS = {"T1": "101", "T2": "102", "T3": "103"}
GON = 200 / math.pi
SECOND = 1 / 3240
TARGET = 1.600


def word(head: str, value: float) -> str:
    return f"{head}+{round(value):016d}"


def sighting(station: str, target: str, height: float, circle: float, face: int) -> list[str]:
    """With a collimation error of 4 seconds, an index error of 6, and noise."""
    east, north, up = (b - a for a, b in zip(POINTS[station], POINTS[target]))
    up += TARGET - height
    direction = GON * math.atan2(east, north) - circle + RANDOM.gauss(0, 2 * SECOND)
    zenith = GON * math.atan2(math.hypot(east, north), up) + RANDOM.gauss(0, 2 * SECOND)
    direction += 4 * SECOND if face == 1 else 200 - 4 * SECOND
    zenith = (zenith if face == 1 else 400 - zenith) + 6 * SECOND
    slope = math.hypot(east, north, up) + RANDOM.gauss(0, 0.0015)
    return [target, word("21.322", direction % 400 * 1e5), word("22.322", zenith * 1e5),
            word("31..06", slope * 1e4), word("87..16", TARGET * 1e4)]


def setup(k: int) -> list[list[str]]:
    """A station with placeholder coordinates, two rounds on both faces, and its side shot."""
    station, height = ROUTE[k], round(RANDOM.uniform(1.4, 1.7), 3)
    blocks = [[station, *(word(f"{i}..16", 0) for i in (84, 85, 86)), word("88..16", height * 1e4)]]
    circle = RANDOM.uniform(0, 400)
    for _ in range(2):
        circle += 100
        blocks += [sighting(station, ROUTE[k + step], height, circle, face)
                   for step, face in ((-1, 1), (1, 1), (1, 2), (-1, 2))]
    if station in SIDE_SHOTS:
        blocks.append(sighting(station, SIDE_SHOTS[station], height, circle, 1))
    return blocks


def table(name: str, ids: list[str]) -> None:
    rows = [",".join([i, *(f"{c:.3f}" for c in POINTS[i])]) for i in ids]
    (FOLDER / name).write_text("\n".join(["id,east,north,height", *rows, ""]))


def main() -> None:
    FOLDER.mkdir(exist_ok=True)
    for name, stations in (("day1.gsi", (1, 2, 3)), ("day2.gsi", (4, 5))):
        blocks = [block for k in stations for block in setup(k)]
        (FOLDER / name).write_text("".join(
            " ".join([f"*11{n:04d}+{block[0]:0>16}", *block[1:]]) + "\n"
            for n, block in enumerate(blocks, 1)))
    table("known.csv", [i for i in POINTS if i.startswith("K")])
    table("truth.csv", list(POINTS))


if __name__ == "__main__":
    main()
