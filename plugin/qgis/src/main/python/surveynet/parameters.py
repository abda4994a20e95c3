"""Turns a process's declared parameters into those of a dialog, and their values into options."""
from __future__ import annotations

from typing import Any, Dict

from qgis.core import (
    NULL, QgsProcessing, QgsProcessingParameterBoolean, QgsProcessingParameterCrs,
    QgsProcessingParameterDefinition, QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSink, QgsProcessingParameterFeatureSource,
    QgsProcessingParameterField, QgsProcessingParameterFile,
    QgsProcessingParameterFileDestination, QgsProcessingParameterMultipleLayers,
    QgsProcessingParameterNumber, QgsProcessingParameterString)

Declared = Dict[str, Any]

TYPES = QgsProcessing.SourceType
SINK_TYPES = {"point": TYPES.TypeVectorPoint, "line": TYPES.TypeVectorLine,
              "polygon": TYPES.TypeVectorPolygon, "table": TYPES.TypeVector}


def is_null(value: Any) -> bool:
    """Empty is a null variant on Qt 5 and None on Qt 6."""
    return value is None or bool(value == NULL)


def name_of(declared: Declared) -> str:
    return str(declared["key"]).upper()


def flag_of(declared: Declared) -> str:
    """A layer's file goes to the layer's own option."""
    key = str(declared["key"])
    key = key[:-len("_file")] if declared.get("widget") == "layer-file" else key
    return "--" + key.replace("_", "-")


def sink_name(key: str) -> str:
    return "OUTPUT_" + key.upper()


def define(declared: Declared) -> Any:
    parameter = create(declared)
    parameter.setHelp(declared["help"])
    flags = parameter.flags()
    # A value with a default needs no "[optional]" in the dialog.
    if not declared["required"] and declared.get("default") is None:
        flags |= QgsProcessingParameterDefinition.Flag.FlagOptional
    if declared["advanced"]:
        flags |= QgsProcessingParameterDefinition.Flag.FlagAdvanced
    parameter.setFlags(flags)
    return parameter


def create(declared: Declared) -> Any:
    name, title, default = name_of(declared), declared["title"], declared.get("default")
    widget = declared.get("widget")
    if declared["type"] == "layer":
        # Any table will do for points and sides too, since they may come as columns.
        wanted = TYPES.TypeVectorAnyGeometry if widget == "polygon" else TYPES.TypeVector
        return QgsProcessingParameterFeatureSource(name, title, [wanted])
    if declared["type"] == "boolean":
        return QgsProcessingParameterBoolean(name, title, default)
    if declared["type"] != "string":
        kinds = QgsProcessingParameterNumber.Type
        kind = kinds.Integer if declared["type"] == "integer" else kinds.Double
        return QgsProcessingParameterNumber(name, title, kind, default, False,
                                            declared["min"], declared["max"])
    if "options" in declared:
        return QgsProcessingParameterEnum(name, title, declared["options"], False, default,
                                          usesStaticStrings=True)
    if "field_of" in declared:
        return QgsProcessingParameterField(name, title, None, declared["field_of"].upper())
    if widget == "crs":
        return QgsProcessingParameterCrs(name, title)
    if widget == "files-in":
        return QgsProcessingParameterMultipleLayers(name, title, TYPES.TypeFile)
    if widget in ("file-in", "layer-file"):
        return QgsProcessingParameterFile(name, title)
    if widget == "file-out":
        filters = ";;".join(f"{e.upper()} files (*.{e})" for e in declared["suggestions"])
        return QgsProcessingParameterFileDestination(name, title, filters)
    text = QgsProcessingParameterString(name, title, default)
    if "suggestions" in declared:
        text.setMetadata({"widget_wrapper": {"value_hints": declared["suggestions"]}})
    return text


def define_sink(result: Declared) -> Any:
    return QgsProcessingParameterFeatureSink(sink_name(result["key"]),
                                             f"Output: {result['title']}",
                                             SINK_TYPES[result["widget"]], optional=True,
                                             createByDefault=True)


def files_of(declared: Declared, algorithm: Any, values: dict[str, Any], context: Any) -> list[str]:
    """The files that a parameter names as the job's INPUT."""
    name = name_of(declared)
    if declared["widget"] == "files-in":
        return list(algorithm.parameterAsFileList(values, name, context))
    return [path for path in [algorithm.parameterAsString(values, name, context)] if path]


def value_of(declared: Declared, algorithm: Any, values: dict[str, Any], context: Any) -> str:
    """The value as an option's text; empty where it is left out or at its default."""
    name = name_of(declared)
    if is_null(values.get(name)) or values[name] == "":
        return ""
    if declared.get("widget") == "crs":
        crs = algorithm.parameterAsCrs(values, name, context)
        known = crs.authid().startswith("EPSG:")
        return str(crs.authid() if known else crs.toWkt() if crs.isValid() else values[name])
    read = {"boolean": algorithm.parameterAsBool, "integer": algorithm.parameterAsInt,
            "double": algorithm.parameterAsDouble}.get(declared["type"],
                                                       algorithm.parameterAsString)
    value = read(values, name, context)
    if value == declared.get("default"):
        return ""
    return str(value).lower() if declared["type"] == "boolean" else str(value)
