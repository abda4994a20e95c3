#!/usr/bin/python3
"""Write the sample job: a made-up control network of 40 points along a river valley.

It uses GDAL and none of Surveynet, so the tests can check against valley-truth.csv.
"""
import csv
import math
import random
import shutil
from pathlib import Path
from typing import Any, Iterator, Optional

from osgeo import gdal, ogr, osr

Place = tuple[float, float]
Row = tuple[Optional[str], list[Any]]

HERE = Path(__file__).parent
RANDOM = random.Random(11)
FIXED = {"T1": (-150, 620), "T2": (420, -560), "T3": (1900, 760), "T4": (2750, -640),
         "T5": (4150, 520)}
TRIBUTARY = [(2330, 700), (2480, 1130), (2760, 1480), (3190, 1620), (3520, 1290)]
SD_DIRECTION = 2.0


def places() -> dict[str, Place]:
    """Five hilltop pillars, two rows of marks along the river, and a traverse up a side valley."""
    plan = {name: (float(x), float(y)) for name, (x, y) in FIXED.items()}
    for k in range(15):
        for bank, side in (("N", 1), ("S", -1)):
            along = 290 * k + 70 * side + RANDOM.uniform(-45, 45)
            plan[f"{bank}{k + 1:02d}"] = (along, side * RANDOM.uniform(110, 190))
    plan.update({f"V{k + 1}": place for k, place in enumerate(TRIBUTARY)})
    return {name: (round(498000 + x + RANDOM.random(), 3),
                   round(5262000 + y + 230 * math.sin(x / 620) + RANDOM.random(), 3))
            for name, (x, y) in plan.items()}


def routes() -> list[list[str]]:
    """The planned lines; each leg of a line is a side."""
    north = [f"N{k:02d}" for k in range(1, 16)]
    south = [f"S{k:02d}" for k in range(1, 16)]
    zigzag = [name for pair in zip(south, north) for name in pair]
    return [north, south, zigzag, ["N01", "T1", "N02"], ["S02", "T2", "S03"], ["N07", "T3", "N08"],
            ["S10", "T4", "S11"], ["N14", "T5", "N15"], ["T3", "V1"],
            ["N09", "V1", "V2", "V3", "V4", "V5", "T5"]]


def sexagesimal(degrees: float) -> str:
    minutes, tenths = divmod(round(degrees * 36000) % 12960000, 600)
    return f"{minutes // 60}-{minutes % 60:02d}-{tenths / 10:04.1f}"


def observations(true: dict[str, Place]) -> Iterator[Row]:
    """A direction set at every point and a grid distance along every side, with normal noise."""
    legs = [leg for route in routes() for leg in zip(route, route[1:])]
    for station, (east, north) in true.items():
        zero = RANDOM.uniform(0, 360)
        for start, end in (leg for leg in legs if station in leg):
            target = end if start == station else start
            de, dn = true[target][0] - east, true[target][1] - north
            reading = math.degrees(math.atan2(de, dn)) - zero + RANDOM.gauss(0, SD_DIRECTION) / 3600
            yield None, ["direction", station, target, sexagesimal(reading), SD_DIRECTION]
            if start == station:
                sd = round(2 + 2 * math.hypot(de, dn) / 1000, 1)
                length = math.hypot(de, dn) + RANDOM.gauss(0, sd) / 1000
                yield None, ["distance", station, target, f"{length:.4f}", sd]


def add_layer(target: Any, name: str, shape: int, fields: dict[str, int], rows: list[Row]) -> None:
    crs = osr.SpatialReference()
    crs.ImportFromEPSG(32633)
    options = ["SPATIAL_INDEX=NO"] if shape != ogr.wkbNone else []
    layer = target.CreateLayer(name, crs if options else None, shape, options)
    for field, kind in fields.items():
        layer.CreateField(ogr.FieldDefn(field, kind))
    for wkt, values in rows:
        feature = ogr.Feature(layer.GetLayerDefn())
        for field, value in zip(fields, values):
            feature.SetField(field, value)
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt) if wkt else None)
        layer.CreateFeature(feature)


def main() -> None:
    gdal.UseExceptions()
    true = places()
    drawn = {name: f"{e} {n}" if name in FIXED else f"{round(e)} {round(n)}"
             for name, (e, n) in true.items()}
    (HERE / "valley.gpkg").unlink(missing_ok=True)
    shutil.rmtree(HERE / "valley", ignore_errors=True)
    job = ogr.GetDriverByName("GPKG").CreateDataSource(str(HERE / "valley.gpkg"))
    text, real = ogr.OFTString, ogr.OFTReal
    add_layer(job, "points", ogr.wkbPoint, {"id": text, "role": text, "mark": text},
              [(f"POINT ({drawn[name]})",
                [name, *(("fixed", "pillar") if name in FIXED else ("new", "bolt"))])
               for name in true])
    add_layer(job, "sides", ogr.wkbLineString, {"measure": text},
              [(f"LINESTRING ({', '.join(drawn[name] for name in route)})", ["directions+distance"])
               for route in routes()])
    add_layer(job, "observations", ogr.wkbNone,
              {"kind": text, "station": text, "target": text, "value": text, "sd": real},
              list(observations(true)))
    job.Release()
    gdal.VectorTranslate(str(HERE / "valley"), str(HERE / "valley.gpkg"), format="ESRI Shapefile")
    with open(HERE / "valley-truth.csv", "w", newline="") as truth:
        csv.writer(truth, lineterminator="\n").writerows(
            [("id", "east", "north"), *((name, e, n) for name, (e, n) in true.items())])


if __name__ == "__main__":
    main()
