"""One algorithm for any declared process: export the layers, run Java, fill the outputs."""
from __future__ import annotations

import html
import re
import sqlite3
import tempfile
from contextlib import closing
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
LANGUAGE: Declared = {
    "key": "language", "type": "string", "title": "Language of the report", "default": "en",
    "help": "English or Chinese.", "options": ["en", "zh"], "required": False, "advanced": False}


class ProcessAlgorithm(QgsProcessingAlgorithm):
    def __init__(self, process: Declared, exchange: int) -> None:
        super().__init__()
        self.process = process
        self.exchange = exchange
        # QGIS asks before it replaces a file, so that parameter is not shown.
        self.declared = [p for p in process["parameters"] if p["key"] != "overwrite"]
        self.declared += [LANGUAGE] if process["report"] else []
        self.own_file = next((p for p in self.declared if p.get("widget") == "file-out"), None)
        self.sources: dict[str, tuple[str, list[int]]] = {}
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
        return f"<p>{html.escape(self.process['description'])}</p>{self.in_dialog_words(entries)}"

    def initAlgorithm(self, config: Any = None) -> None:
        for declared in self.declared:
            self.addParameter(parameters.define({**declared,
                                                 "help": self.in_dialog_words(declared["help"])}))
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
            job = [self.name(), *self.options(values, result.parent, context, feedback),
                   f"--output={files.get('OUTPUT', result)}", "--overwrite",
                   *([f"--report={files[REPORT]}"] if REPORT in files else [])]
            summary = None if feedback.isCanceled() else self.run_java(job, feedback)
            if summary is None:
                return {}
            for line in summary.splitlines():
                feedback.pushInfo(self.in_dialog_words(line))
            layers = {} if self.own_file else self.fill_outputs(result, values, context, feedback)
            return {**files, **layers}

    def files_to_write(self, values: dict[str, Any], context: Any) -> dict[str, str]:
        names = [name for name in ("OUTPUT", REPORT) if self.parameterDefinition(name)]
        files = {name: self.parameterAsFileOutput(values, name, context) for name in names}
        return {name: path for name, path in files.items() if path}

    def options(self, values: dict[str, Any], folder: Path, context: Any,
                feedback: Any) -> list[str]:
        texts = {p["key"]: parameters.value_of(p, self, values, context)
                 for p in self.declared if p["type"] != "layer" and p is not self.own_file}
        needs_fid = any(re.search(r"(?i)(^|=)fid\b", text) for text in texts.values())
        for key in (p["key"] for p in self.declared if p["type"] == "layer"):
            source = self.parameterAsSource(values, key.upper(), context)
            if source is not None:
                texts[key] = str(folder / f"{key}.gpkg")
                ids = transfer.export(source, Path(texts[key]), needs_fid, context, feedback)
                self.sources[key] = (source.sourceName(), ids)
        return [texts[p["key"]] if p.get("widget") == "file-in"
                else f"{parameters.flag_of(p)}={texts[p['key']]}"
                for p in self.declared if texts.get(p["key"])]

    def run_java(self, job: list[str], feedback: Any) -> str | None:
        def hear(line: str) -> None:
            kind, text = line.split(": ", 1)
            if kind == "progress":
                percent, phase = text.split(" ", 1)
                feedback.setProgress(0.9 * int(percent))
                feedback.pushDebugInfo(phase)
            else:
                feedback.pushWarning(self.in_dialog_words(text))

        try:
            java = find_java(ProcessingConfig.getSetting(JAVA_SETTING) or "")
            options = program.tuning(self.name(), [Path(o.split("=", 1)[-1]) for o in job[1:]
                                                   if o.endswith(".gpkg") or o[0] != "-"])
            options += (ProcessingConfig.getSetting(JAVA_OPTIONS_SETTING) or "").split()
            command = program.command(java, options,
                                      Path(QgsApplication.qgisSettingsDirPath(), "surveynet"),
                                      feedback.isCanceled)
            return program.run(command, [self.exchange, *job], hear, feedback.isCanceled)
        except ProgramError as error:
            raise QgsProcessingException(self.in_dialog_words(str(error))) from None

    def in_dialog_words(self, message: str) -> str:
        """Names the user's own layers and features, and the dialog's labels in place of flags."""
        def place(found: re.Match[str]) -> str:
            name, ids = self.sources.get(found.group(1), (found.group(1), []))
            row = int(found.group(2) or 0)
            return f"{name}, feature {ids[row - 1]}" if 0 < row <= len(ids) else name

        titles = {parameters.flag_of(p): f"“{p['title']}”" for p in self.declared}
        message = re.sub(r"(\w+)\.gpkg, layer \1(?:, row (\d+))?", place, message)
        return re.sub(r"--[a-z-]+", lambda flag: titles.get(flag.group(), flag.group()), message)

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
        group = loading.new_group(context, loading.RESULT_GROUP + self.name()) if loaded else ""
        for result, destination, qml, is_empty in loaded:
            if is_empty:
                loading.do_not_load(context, destination)
            else:
                style = partial(loading.apply_style, qml=qml)
                loading.finish(context, destination, loading.Finisher(
                    result["key"], f"{result['title']} ({self.name()})", group, style))
        return {}
