"""Moves features between QGIS and the GeoPackages that the Java program reads and writes."""
from __future__ import annotations

from pathlib import Path
from typing import Any, Iterable

from qgis.core import (
    QgsFeature, QgsFeatureRequest, QgsFeatureSink, QgsFields, QgsProcessingException,
    QgsProcessingFeatureSource, QgsVectorFileWriter, QgsVectorLayer, QgsWkbTypes)


def without(fields: Any, unwanted: Iterable[str]) -> tuple[Any, list[int]]:
    """The other fields, and their indices."""
    kept = [i for i, field in enumerate(fields) if field.name().lower() not in unwanted]
    result = QgsFields()
    for i in kept:
        result.append(fields[i])
    return result, kept


def copy(features: Any, fields: Any, kept: list[int], sink: Any, feedback: Any) -> list[int]:
    """Returns the ids of the features copied. A row that cannot be written is an error."""
    ids: list[int] = []
    for feature in features:
        if feedback.isCanceled():
            break
        values = feature.attributes()
        row = QgsFeature(fields)
        row.setAttributes([values[i] for i in kept])
        if feature.hasGeometry():
            geometry = feature.geometry()
            geometry.convertToStraightSegment()
            row.setGeometry(geometry)
        if not sink.addFeature(row, QgsFeatureSink.Flag.FastInsert):
            raise QgsProcessingException(
                f"Feature {feature.id()} could not be written: {sink.lastError()}")
        ids.append(feature.id())
    return ids


def export(source: Any, file: Path, needs_fid: bool, context: Any, feedback: Any) -> list[int]:
    """Writes what the source shows: its selection, filter and unsaved edits.

    A field called fid would become the key, and its repeated values would drop rows.
    """
    fields, kept = without(source.fields(), ["ogc_fid"] if needs_fid else ["ogc_fid", "fid"])
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.layerName = file.stem
    options.layerOptions = ["FID=ogc_fid", "GEOMETRY_NAME=surveynet_geometry", "SPATIAL_INDEX=NO"]
    writer = QgsVectorFileWriter.create(str(file), fields, QgsWkbTypes.linearType(source.wkbType()),
                                        source.sourceCrs(), context.transformContext(), options)
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise QgsProcessingException(f"{source.sourceName()}: {writer.errorMessage()}")
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    return copy(source.getFeatures(QgsFeatureRequest(), unchecked), fields, kept, writer, feedback)


def open_layer(file: Path, name: str) -> Any:
    options = QgsVectorLayer.LayerOptions(False)
    options.skipCrsValidation = True
    layer = QgsVectorLayer(f"{file}|layername={name}", name, "ogr", options)
    if not layer.isValid():
        raise QgsProcessingException(f"The layer {name} of {file} cannot be opened.")
    return layer


def fill_sink(layer: Any, name: str, algorithm: Any, values: dict[str, Any], context: Any,
              feedback: Any) -> str:
    """Copies a layer into the output of that name; returns its id, empty if it is not wanted."""
    fields, kept = without(layer.fields(), ["fid", "fid_"])
    crs = layer.crs()
    if "Undefined" in crs.toWkt():
        crs = type(crs)()
    sink, destination = algorithm.parameterAsSink(values, name, context, fields, layer.wkbType(),
                                                  crs)
    if sink is None:
        return ""
    temporary = context.temporaryLayerStore().mapLayer(destination)
    if temporary is not None and not crs.isValid():
        temporary.setCrs(crs)  # QGIS takes a new memory layer without a CRS for WGS 84.
    copy(layer.getFeatures(), fields, kept, sink, feedback)
    if not sink.flushBuffer():
        raise QgsProcessingException(f"{destination} could not be written: {sink.lastError()}")
    return str(destination)
