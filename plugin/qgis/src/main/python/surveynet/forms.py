"""Makes input layers ready for drawing: symbols, forms with drop-downs, and snapping."""
from __future__ import annotations

from typing import Any

from qgis.core import (
    Qgis, QgsDefaultValue, QgsEditorWidgetSetup, QgsFieldConstraints, QgsLineSymbol, QgsProject,
    QgsSingleSymbolRenderer, QgsTolerance)

from .loading import apply_style
from .program import FOLDER, declarations

CHOICES = {
    "role": ["new", "fixed", "datum", "weighted"],
    "kind": declarations()["kinds"],
    "measure": ["directions+distance", "directions", "angles", "angles+distance", "distance",
                "directions+distance+azimuth", "levelling", "directions+distance+levelling",
                "gnss", "none"]}
LABELS = {
    "sd_e": "sd_e (mm, if weighted)", "sd_n": "sd_n (mm, if weighted)",
    "sd_h": "sd_h (mm, if weighted)", "sd_dir": "sd_dir (″, else the instrument's)",
    "sd_dist": "sd_dist (mm, else the instrument's)", "required": "required (kept by a design)",
    "backsight": "backsight (of an angle)", "value": "value (metres, or like 45-12-34.5)",
    "sd": "sd (mm or ″, else the instrument's)", "setup": "setup (several sets at one station)"}
DEFAULTS = {"role": "'new'", "kind": "'direction'", "measure": "'directions+distance'",
            "enabled": "true", "required": "false"}
POINT_NAMES = ("station", "backsight", "target")


class Forms:
    """Prepares the three layers of one job, in whatever order they are loaded."""

    def __init__(self) -> None:
        self.ids: dict[str, str] = {}

    def prepare(self, key: str, layer: Any) -> None:
        self.ids[key] = layer.id()
        for index, name in enumerate(layer.fields().names()):
            prepare_field(layer, index, name)
        if key == "points":
            apply_style(layer, (FOLDER / "points.qml").read_text(encoding="utf-8"))
            rules = layer.renderer().rootRule()
            rules.removeChildAt(len(rules.children()) - 1)  # That rule is for results.
            snap_to_vertices()
        elif key == "sides":
            line = QgsLineSymbol.createSimple({"color": "#b0b8c0", "width": "0.25"})
            layer.setRenderer(QgsSingleSymbolRenderer(line))
        if "points" in self.ids and "observations" in self.ids:
            self.offer_point_names()

    def offer_point_names(self) -> None:
        observations = QgsProject.instance().mapLayer(self.ids["observations"])
        config = {"Layer": self.ids["points"], "Key": "id", "Value": "id", "AllowNull": True,
                  "OrderByValue": True}
        for index, name in enumerate(observations.fields().names() if observations else []):
            if name in POINT_NAMES:
                observations.setEditorWidgetSetup(index,
                                                  QgsEditorWidgetSetup("ValueRelation", config))


def prepare_field(layer: Any, index: int, name: str) -> None:
    if name in CHOICES:
        choices = {"map": [{choice: choice} for choice in CHOICES[name]]}
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", choices))
    if name in LABELS:
        layer.setFieldAlias(index, LABELS[name])
    if name in DEFAULTS:
        layer.setDefaultValueDefinition(index, QgsDefaultValue(DEFAULTS[name]))
    if name == "id":
        layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintNotNull)
        layer.setFieldConstraint(index, QgsFieldConstraints.Constraint.ConstraintUnique)


def snap_to_vertices() -> None:
    """Lines must end on their points, so snapping is turned on unless the user has set it up."""
    config = QgsProject.instance().snappingConfig()
    if not config.enabled():
        modes = getattr(Qgis, "SnappingMode", None) or type(config).SnappingMode
        units = getattr(Qgis, "MapToolUnit", None) or QgsTolerance.UnitType
        config.setEnabled(True)
        config.setMode(modes.AllLayers)
        config.setTolerance(12)
        config.setUnits(units.Pixels)
        QgsProject.instance().setSnappingConfig(config)
