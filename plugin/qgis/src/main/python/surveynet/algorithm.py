"""One algorithm for any declared process: export the layers, run Java, fill the outputs."""
from __future__ import annotations

import html
import re
import sqlite3
import tempfile
from contextlib import closing
from dataclasses import dataclass
from functools import partial
from pathlib import Path
from typing import Any

from processing.core.ProcessingConfig import ProcessingConfig
from qgis.core import (
    QgsApplication, QgsProcessingAlgorithm, QgsProcessingException, QgsProcessingOutputString,
    QgsProcessingParameterFileDestination, QgsProcessingUtils)

from . import loading, parameters, program, transfer
from .java import ProgramError, find_java
from .parameters import Declared

JAVA_SETTING = "SURVEYNET_JAVA"
JAVA_OPTIONS_SETTING = "SURVEYNET_JAVA_OPTIONS"
REPORT = "OUTPUT_REPORT"


@dataclass
class Inputs:
    """What a job reads: its arguments, the files among them, and the layers behind the copies."""
    arguments: list[str]
    files: list[Path]
    layers: dict[str, dict[str, Any]]


def log(feedback: Any, record: program.Record) -> None:
    """A verdict other than a pass, and whatever a verdict does not cover, stand out."""
    kind, text = record["type"], record["text"]
    if kind == "progress":
        feedback.setProgress(0.9 * record["percent"])
        feedback.pushDebugInfo(text)
        return
    stands_out = (record["verdict"] != "pass" if kind in ("verdict", "reason")
                  else kind in ("warning", "note", "not_covered_label", "not_covered"))
    push = feedback.pushWarning if stands_out else feedback.pushInfo
    push(f"• {text}" if kind in ("reason", "not_covered") else text)


class ProcessAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, process: Declared, exchange: int) -> None:
        super().__init__()
        self.process = process
        self.command = str(process["command"])
        self.exchange = exchange
        # QGIS asks before it replaces a file, so that parameter is not shown.
        self.declared = [p for p in process["parameters"] if p["key"] != "overwrite"]
        self.own_file = next((p for p in self.declared if p.get("widget") == "file-out"), None)
        self.filled: list[tuple[Declared, str, str, bool]] = []

    def createInstance(self) -> ProcessAlgorithm:
        return ProcessAlgorithm(self.process, self.exchange)

    def name(self) -> str:
        return str(self.process["name"])

    def displayName(self) -> str:
        return str(self.process["title"])

    def icon(self) -> Any:
        return self.provider().icon()

    def shortHelpString(self) -> str:
        entries = "".join(f"<p><b>{html.escape(p['title'])}</b><br>{html.escape(p['help'])}</p>"
                          for p in self.declared if not p["advanced"])
        return f"<p>{html.escape(self.process['description'])}</p>{entries}"

    def initAlgorithm(self, config: Any = None) -> None:
        for declared in self.declared:
            self.addParameter(parameters.define(declared))
        for result in [] if self.own_file else self.process["results"]:
            self.addParameter(parameters.define_sink(result))
        if self.process["report"]:
            self.addParameter(QgsProcessingParameterFileDestination(
                REPORT, "Report", "HTML files (*.html)", optional=True, createByDefault=True))
            self.addOutput(QgsProcessingOutputString("VERDICT", "Verdict"))

    def processAlgorithm(self, values: dict[str, Any], context: Any,
                         feedback: Any) -> dict[str, Any]:
        with tempfile.TemporaryDirectory(dir=QgsProcessingUtils.tempFolder()) as name:
            result = Path(name, "result.gpkg")
            files = self.files_to_write(values, context)
            inputs = self.options(values, result.parent, context, feedback)
            outputs = [f"--output={files.get('OUTPUT', result)}", "--overwrite",
                       *([f"--report={files[REPORT]}"] if REPORT in files else [])]
            if feedback.isCanceled() or not self.run_java(inputs, outputs, feedback):
                return {}
            layers = {} if self.own_file else self.fill_outputs(result, values, context, feedback)
            return {**files, **layers}

    def files_to_write(self, values: dict[str, Any], context: Any) -> dict[str, str]:
        names = [name for name in ("OUTPUT", REPORT) if self.parameterDefinition(name)]
        files = {name: self.parameterAsFileOutput(values, name, context) for name in names}
        return {name: path for name, path in files.items() if path}

    def options(self, values: dict[str, Any], folder: Path, context: Any, feedback: Any) -> Inputs:
        own = [p for p in self.declared if p.get("widget") in ("file-in", "files-in")]
        files = [path for p in own for path in parameters.files_of(p, self, values, context)]
        texts = {p["key"]: parameters.value_of(p, self, values, context) for p in self.declared
                 if p["type"] != "layer" and p is not self.own_file and p not in own}
        needs_fid = any(re.search(r"(?i)(^|=)fid\b", text) for text in texts.values())
        layers = {}
        for key in (p["key"] for p in self.declared if p["type"] == "layer"):
            source = self.parameterAsSource(values, key.upper(), context)
            if source is not None:
                texts[key] = str(folder / f"{key}.gpkg")
                ids = transfer.export(source, Path(texts[key]), needs_fid, context, feedback)
                layers[key] = {"name": source.sourceName(), "ids": ids}
        if "control" in layers and texts.get("control_file"):
            raise QgsProcessingException("Give the known points as a file or as a layer, not both.")
        arguments = [f"{parameters.flag_of(p)}={texts[p['key']]}"
                     for p in self.declared if texts.get(p["key"])]
        return Inputs([*files, *arguments],
                      [*map(Path, files), *(Path(texts[key]) for key in layers)], layers)

    def run_java(self, inputs: Inputs, outputs: list[str], feedback: Any) -> bool:
        """False if it was cancelled."""
        job = {"exchange": self.exchange, "layers": inputs.layers,
               "arguments": [self.command, *inputs.arguments, *outputs]}
        try:
            java = find_java(ProcessingConfig.getSetting(JAVA_SETTING) or "")
            options = program.tuning(self.command, inputs.files)
            options += (ProcessingConfig.getSetting(JAVA_OPTIONS_SETTING) or "").split()
            command = program.command(java, options,
                                      Path(QgsApplication.qgisSettingsDirPath(), "surveynet"),
                                      feedback.isCanceled)
            return program.run(command, job, partial(log, feedback), feedback.isCanceled)
        except ProgramError as error:
            raise QgsProcessingException(str(error)) from None

    def fill_outputs(self, file: Path, values: dict[str, Any], context: Any,
                     feedback: Any) -> dict[str, Any]:
        if not file.exists():
            raise QgsProcessingException("The program ended without writing its result.")
        with closing(sqlite3.connect(file)) as db:
            present = {row[0] for row in db.execute("SELECT table_name FROM gpkg_contents")}
            styles = dict(db.execute("SELECT f_table_name, styleQML FROM layer_styles"))
            summary = dict(db.execute("SELECT key, value FROM summary"))
        outputs = {"VERDICT": summary.get("verdict", "")} if self.process["report"] else {}
        for result in (r for r in self.process["results"] if r["key"] in present):
            name = parameters.sink_name(result["key"])
            layer = transfer.open_layer(file, result["key"])
            destination = transfer.fill_sink(layer, name, self, values, context, feedback)
            if destination:
                outputs[name] = destination
                self.filled.append((result, destination, styles.get(result["key"], ""),
                                    layer.featureCount() == 0))
        feedback.setProgress(100)
        return outputs

    def postProcessAlgorithm(self, context: Any, feedback: Any) -> dict[str, Any]:
        """Runs on the main thread, just before Processing loads the outputs."""
        loaded = [f for f in self.filled if context.willLoadLayerOnCompletion(f[1])]
        group = loading.new_group(context, loading.RESULT_GROUP + self.command) if loaded else ""
        for result, destination, qml, is_empty in loaded:
            if is_empty:
                loading.do_not_load(context, destination)
            else:
                style = partial(loading.apply_style, qml=qml)
                loading.finish(context, destination, loading.Finisher(
                    result["key"], f"{result['title']} ({self.command})", group, style))
        return {}
