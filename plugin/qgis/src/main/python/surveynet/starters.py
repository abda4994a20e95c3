"""Two ways to begin: empty layers to draw in, and the sample job."""
from __future__ import annotations

from functools import partial
from typing import Any

from qgis.core import QgsProcessingAlgorithm, QgsProcessingParameterCrs, QgsVectorLayer

from . import loading, parameters, transfer
from .forms import Forms
from .program import FOLDER

LAYERS = {"points": "point", "sides": "line", "observations": "table"}

# As memory layer addresses, which name field types alike in every version of QGIS.
EMPTY = {
    "points": "Point?field=id:string&field=role:string&field=height:double"
              "&field=sd_e:double&field=sd_n:double&field=sd_h:double",
    "sides": "LineString?field=measure:string&field=sd_dir:double&field=sd_dist:double"
             "&field=sd_ppm:double&field=required:boolean",
    "observations": "None?field=kind:string&field=station:string&field=backsight:string"
                    "&field=target:string&field=value:string&field=sd:double&field=setup:string"
                    "&field=enabled:boolean"}


class Starter(QgsProcessingAlgorithm):
    """Fills the three input layers from somewhere and loads them with their forms."""
    group_title = ""

    def __init__(self) -> None:
        super().__init__()
        self.filled: dict[str, str] = {}

    def createInstance(self) -> Starter:
        return type(self)()

    def group(self) -> str:
        return "Getting started"

    def groupId(self) -> str:
        return "start"

    def icon(self) -> Any:
        return self.provider().icon()

    def initAlgorithm(self, config: Any = None) -> None:
        for key, widget in LAYERS.items():
            self.addParameter(parameters.define_sink({"key": key, "title": key, "widget": widget}))

    def origin(self, key: str, values: dict[str, Any], context: Any) -> Any:
        raise NotImplementedError

    def processAlgorithm(self, values: dict[str, Any], context: Any,
                         feedback: Any) -> dict[str, Any]:
        for key in LAYERS:
            self.filled[key] = transfer.fill_sink(self.origin(key, values, context),
                                                  parameters.sink_name(key), self, values, context,
                                                  feedback)
        return {parameters.sink_name(key): found for key, found in self.filled.items() if found}

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        forms, group = Forms(), loading.new_group(context, self.group_title)
        for key, destination in self.filled.items():
            if context.willLoadLayerOnCompletion(destination):
                loading.finish(context, destination,
                               loading.Finisher(key, key, group, partial(forms.prepare, key)))
        return {}


class NewLayers(Starter):
    group_title = "Survey network"

    def name(self) -> str:
        return "newlayers"

    def displayName(self) -> str:
        return "Create empty layers"

    def shortHelpString(self) -> str:
        return ("Creates points, sides and observations with forms and drop-downs, and turns on "
                "snapping. Draw the points, then lines from point to point. Temporary layers are "
                "lost when QGIS closes, so choose files for work that you want to keep.")

    def initAlgorithm(self, config: Any = None) -> None:
        self.addParameter(QgsProcessingParameterCrs("CRS", "Coordinate system", "ProjectCrs"))
        super().initAlgorithm(config)

    def origin(self, key: str, values: dict[str, Any], context: Any) -> Any:
        options = QgsVectorLayer.LayerOptions(False)
        options.skipCrsValidation = True
        layer = QgsVectorLayer(EMPTY[key], key, "memory", options)
        layer.setCrs(self.parameterAsCrs(values, "CRS", context))
        return layer


class SampleJob(Starter):
    group_title = "Sample job"

    def name(self) -> str:
        return "sample"

    def displayName(self) -> str:
        return "Load the sample job"

    def shortHelpString(self) -> str:
        return ("A made-up control network of 40 points along a river valley, with its planned "
                "sides and simulated observations. Estimate its precision, or adjust it.")

    def origin(self, key: str, values: dict[str, Any], context: Any) -> Any:
        return transfer.open_layer(FOLDER / "valley.gpkg", key)
