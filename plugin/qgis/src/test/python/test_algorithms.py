"""Every algorithm of the unpacked plugin, in real QGIS without a window."""
import csv
import html
import importlib.util
import os
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

import packages

packages.need(importlib.util.find_spec("qgis"), "QGIS")
os.environ.update(QT_QPA_PLATFORM="offscreen", QGIS_CUSTOM_CONFIG_PATH=str(packages.SCRATCH / "q"))
sys.path[:0] = [str(packages.plugin().parent), "/usr/share/qgis/python/plugins"]

from qgis import core  # noqa: E402
from qgis.PyQt.QtCore import QSize  # noqa: E402

APP = core.QgsApplication([], True)
APP.initQgis()

import processing  # noqa: E402
import surveynet  # noqa: E402
from processing.core.Processing import Processing  # noqa: E402

Processing.initialize()
PLUGIN = surveynet.classFactory(None)
PLUGIN.initProcessing()
EXAMPLES = packages.ROOT / "testdata/examples"
VALLEY = {name.upper(): f"{packages.plugin()}/valley.gpkg|layername={name}"
          for name in ("points", "sides", "observations")}


def memory(address, rows, name="my layer"):
    layer = core.QgsVectorLayer(address, name, "memory")
    for wkt, *values in rows:
        feature = core.QgsFeature(layer.fields())
        feature.setGeometry(core.QgsGeometry.fromWkt(wkt))
        feature.setAttributes(values)
        layer.dataProvider().addFeature(feature)
    return core.QgsProject.instance().addMapLayer(layer)


def run(name, load=False, feedback=None, **values):
    algorithm = APP.processingRegistry().algorithmById("surveynet:" + name)
    wanted = {p.name(): "TEMPORARY_OUTPUT" for p in algorithm.destinationParameterDefinitions()}
    values = {key: value for key, value in {**wanted, **values}.items()
              if algorithm.parameterDefinition(key)}
    runner = processing.runAndLoadResults if load else processing.run
    return runner(algorithm.id(), values, feedback=feedback or core.QgsProcessingFeedback())


def column(layer, field):
    return [feature[field] for feature in layer.getFeatures()]


class Log(core.QgsProcessingFeedback):
    def __init__(self):
        super().__init__()
        self.plain, self.stressed = [], []

    def pushInfo(self, text):
        self.plain.append(text)

    def pushWarning(self, text):
        self.stressed.append(text)


class Algorithms(unittest.TestCase):
    def setUp(self):
        core.QgsProject.instance().clear()
        self.folder = Path(tempfile.mkdtemp(dir=packages.SCRATCH))
        self.points = memory("Point?crs=EPSG:2180&field=fid:integer&field=id:string&field=role",
                             [("POINT(500000 300000)", 1, "007", "fixed"),
                              ("POINT(500400 300000)", 1, "7", "fixed"),
                              ("POINT(500000 300500)", 1, "7.0", None)])
        self.sides = memory("LineString?crs=EPSG:2180&field=fid:integer&field=measure",
                            [("LINESTRING(500000 300000, 500400 300000)", 5, "angles"),
                             ("LINESTRING(500000 300000, 500000 300500)", 5, "angles+distance")])
        self.polar = dict(POINTS=self.points, SIDES=self.sides, SD_ANGLE=2, SD_DISTANCE="4")

    def test_memory_layers_with_repeated_fids_and_numeric_names_in_a_north_first_crs(self):
        result = run("estimate", **self.polar, OUTPUT_SIDES=str(self.folder / "sides.gpkg"))
        points = result["OUTPUT_POINTS"]
        self.assertEqual(column(points, "id"), ["007", "7", "7.0"])
        self.assertEqual(column(points, "role"), ["fixed", "fixed", "new"])
        self.assertAlmostEqual(column(points, "sd_e")[2], 1e6 / 206264.806, 5)
        self.assertAlmostEqual(column(points, "sd_n")[2], 4, 5)
        self.assertEqual(points.crs().authid(), "EPSG:2180")
        self.assertEqual(points.getFeature(3).geometry().asWkt(), "Point (500000 300500)")
        self.assertEqual(core.QgsVectorLayer(result["OUTPUT_SIDES"]).featureCount(), 2)

    def test_unsaved_edits_filters_and_selections_count(self):
        self.points.startEditing()
        self.points.changeAttributeValue(3, 1, "renamed")
        self.assertIn("renamed", column(run("estimate", **self.polar)["OUTPUT_POINTS"], "id"))
        self.points.rollBack()
        selected = core.QgsProcessingFeatureSourceDefinition(self.points.id(), True)
        with self.assertRaisesRegex(core.QgsProcessingException, "my layer has no points"):
            run("estimate", **{**self.polar, "POINTS": selected})
        self.points.selectByIds([1, 2])
        with self.assertRaisesRegex(core.QgsProcessingException,
                                    "my layer, feature 2: a vertex .* “Snapping distance"):
            run("estimate", **{**self.polar, "POINTS": selected})
        self.sides.setSubsetString("measure <> 'angles'")
        with self.assertRaisesRegex(core.QgsProcessingException, "7.0"):
            run("estimate", **self.polar)

    def test_log_summary_and_report_name_the_users_feature_and_the_dialogs_labels(self):
        lengths = [("007", "7", 1)] * 3 + [("007", "7.0", 500), ("7", "7.0", 640.312)] * 4
        lengths[5] = ("007", "7.0", 500.08)
        name = "Day <1> --snap points.gpkg, layer points"
        observations = memory("None?field=kind&field=station&field=target&field=value:double",
                              [("", "distance", *row) for row in lengths], name)
        observations.dataProvider().deleteFeatures([1, 2, 3])
        log = Log()
        result = run("adjust", feedback=log, POINTS=self.points, OBSERVATIONS=observations)
        summary = {row["key"]: row["value"] for row in result["OUTPUT_SUMMARY"].getFeatures()}
        report = html.unescape(Path(result["OUTPUT_REPORT"]).read_text(encoding="utf-8"))
        warnings = " ".join(summary[key] for key in summary if key.startswith("warning_"))
        for text in (" ".join(log.plain), " ".join(log.stressed), summary["suspect_1"], warnings,
                     report):
            self.assertIn(f"{name}, feature 6", text)
            self.assertNotIn("observations.gpkg", text)
        for text in (" ".join(log.stressed), warnings, report):
            self.assertIn("“Distance precision (mm + ppm)”", text)
            self.assertNotIn("--sd-distance", text)
        verdict = log.stressed.index("Verdict: fail")
        self.assertEqual(log.stressed[verdict + 1], "• " + summary["reason_1"])

    def test_reasons_follow_the_verdict_and_gaps_stand_out(self):
        log = Log()
        for kind in ("verdict", "reason", "not_covered_label", "not_covered", "figure"):
            surveynet.algorithm.log(log, {"type": kind, "text": kind, "verdict": "pass"})
        self.assertEqual(log.plain, ["verdict", "• reason", "figure"])
        self.assertEqual(log.stressed, ["not_covered_label", "• not_covered"])

    def test_no_dialog_names_an_option_by_its_flag(self):
        for algorithm in APP.processingRegistry().providerById("surveynet").algorithms():
            helps = [p.help() for p in algorithm.parameterDefinitions()]
            self.assertNotRegex(" ".join([algorithm.shortHelpString(), *helps]), "--[a-z]")

    def test_writing_one_layer_keeps_the_rest_of_a_geopackage(self):
        target = shutil.copy(packages.plugin() / "valley.gpkg", self.folder)
        run("estimate", **self.polar, OUTPUT_ELLIPSES=f"ogr:dbname='{target}' table=\"e\" (geom)")
        self.assertEqual([core.QgsVectorLayer(f"{target}|layername={name}").featureCount()
                          for name in ("points", "e")], [40, 1])

    def test_adjust_and_export_give_the_expected_coordinates(self):
        folder = EXAMPLES / "two-baselines"
        result = run("adjust", POINTS=str(folder / "points.csv"), LANGUAGE="zh",
                     OBSERVATIONS=str(folder / "observations.csv"), METHOD="condition")
        self.assertIn("计算表", Path(result["OUTPUT_REPORT"]).read_text(encoding="utf-8"))
        self.assertFalse(result["OUTPUT_POINTS"].crs().isValid())
        file = self.folder / "坐标.csv"
        run("export", POINTS=result["OUTPUT_POINTS"], OUTPUT=str(file), DECIMALS=5)
        exported = {row["id"]: row for row in csv.DictReader(file.read_text().splitlines())}
        for row in csv.DictReader((folder / "expected-points.csv").read_text().splitlines()):
            self.assertAlmostEqual(float(exported[row["id"]]["east"]), float(row["east"]), 4)

    def test_field_files_and_known_points_give_coordinates_in_one_dialog(self):
        folder = packages.ROOT / "testdata/field"
        files = [str(folder / "day1.gsi"), str(folder / "day2.gsi")]
        known = str(folder / "known.csv")
        for control in ({"CONTROL_FILE": known}, {"CONTROL": known}):
            result = run("adjust_files", FILES=files, **control)
            self.assertEqual(result["VERDICT"], "pass")
            found = {point["id"]: point for point in result["OUTPUT_POINTS"].getFeatures()}
            for row in csv.DictReader((folder / "truth.csv").read_text().splitlines()):
                for axis in ("east", "north", "height"):
                    self.assertAlmostEqual(found[row["id"]][axis], float(row[axis]), delta=0.004)
        with self.assertRaisesRegex(core.QgsProcessingException, "not both"):
            run("adjust_files", FILES=files, CONTROL=known, CONTROL_FILE=known)

    def test_design_simulate_check_reduce_and_import(self):
        plan = run("design", **VALLEY, MAX_POINT_SD=12)
        self.assertEqual(plan["VERDICT"], "pass")
        field = run("simulate", POINTS=plan["OUTPUT_POINTS"], SIDES=plan["OUTPUT_SIDES"])
        measured = dict(POINTS=field["OUTPUT_POINTS"], OBSERVATIONS=field["OUTPUT_OBSERVATIONS"])
        self.assertIn("traverse", column(run("check", **measured)["OUTPUT_CLOSURES"], "kind"))
        self.assertEqual(run("reduce", **measured)["OUTPUT_OBSERVATIONS"].featureCount(),
                         field["OUTPUT_OBSERVATIONS"].featureCount())
        (self.folder / "水准.in1").write_text("A,10\nA,007,1.5,1\n")
        layers = run("import", FILE=str(self.folder / "水准.in1"))
        result = run("adjust", POINTS=layers["OUTPUT_POINTS"],
                     OBSERVATIONS=layers["OUTPUT_OBSERVATIONS"])
        self.assertEqual(column(result["OUTPUT_POINTS"], "height"), [10, 11.5])

    def test_results_load_styled_and_stacked(self):
        run("adjust", load=True, **VALLEY)
        group = core.QgsProject.instance().layerTreeRoot().findGroup("Surveynet: adjust")
        layers = [node.layer() for node in group.findLayers()]
        self.assertEqual([layer.name().split(" (")[0] for layer in layers],
                         ["Points", "Observations", "Error ellipses", "Sides", "Summary"])
        self.assertRegex(layers[2].renderer().rootRule().children()[0].label(), r"95 %, × [\d,]+")
        settings = core.QgsMapSettings()
        settings.setLayers(layers[:4])
        extent = layers[0].extent().buffered(300)
        settings.setExtent(extent)
        settings.setOutputSize(QSize(1600, 1000))
        job = core.QgsMapRendererSequentialJob(settings)
        job.start()
        job.waitForFinished()
        results = job.takeLabelingResults()
        labels = " ".join(p.labelText for p in results.labelsWithinRect(extent))
        for pattern in (r"1:\d{3},000", "V4", "95 % ellipses ×"):
            self.assertRegex(labels, pattern)

    def test_every_style_loads_as_qml_and_as_sld(self):
        shapes = {"points": "Point", "ellipses": "Polygon", "rel_ellipses": "Polygon"}
        for qml in (packages.ROOT / "styles").glob("*.qml"):
            layer = memory(shapes.get(qml.stem, "LineString") + "?crs=EPSG:32633", [])
            self.assertTrue(layer.loadNamedStyle(str(qml))[1], qml)
            self.assertEqual(layer.renderer().type(), "RuleRenderer")
            self.assertTrue(layer.loadSldStyle(str(qml.with_suffix(".sld")))[1], qml)

    def test_starters_come_with_forms(self):
        for name, points in (("sample", 40), ("newlayers", 0)):
            core.QgsProject.instance().clear()
            run(name, load=True, CRS="EPSG:4547")
            find = core.QgsProject.instance().mapLayersByName
            self.assertEqual(find("points")[0].featureCount(), points)
            self.assertEqual([find("observations")[0].editorWidgetSetup(i).type() for i in (0, 1)],
                             ["ValueMap", "ValueRelation"])
            kinds = find("observations")[0].editorWidgetSetup(0).config()["map"]
            self.assertIn({"zenith": "zenith"}, kinds)
            self.assertTrue(core.QgsProject.instance().snappingConfig().enabled())

    def test_progress_moves_and_cancel_ends_java(self):
        feedback, heard = core.QgsProcessingFeedback(), []
        feedback.progressChanged.connect(lambda p: (heard.append(p), p > 15 and feedback.cancel()))
        self.assertFalse(run("design", feedback=feedback, **VALLEY, MAX_POINT_SD=12))
        self.assertGreater(len(heard), 1)
        children = Path(f"/proc/{os.getpid()}/task/{os.getpid()}/children")
        self.assertEqual(children.read_text() if children.exists() else "", "")

    def test_in_a_model(self):
        source = core.QgsProcessingModelChildParameterSource
        model = core.QgsProcessingModelAlgorithm()
        model.addChildAlgorithm(self.step("sample", {}))
        model.addChildAlgorithm(self.step("estimate", {
            name: [source.fromChildOutput("sample", "OUTPUT_" + name)]
            for name in ("POINTS", "SIDES")}, "OUTPUT_ELLIPSES"))
        model.updateDestinationParameters()
        result = processing.run(model, {"estimate:out": "memory:"})
        self.assertEqual(result["estimate:out"].featureCount(), 35)

    def step(self, name, sources, output=None):
        step = core.QgsProcessingModelChildAlgorithm("surveynet:" + name)
        step.setChildId(name)
        for parameter, source in sources.items():
            step.addParameterSources(parameter, source)
        if output:
            wanted = core.QgsProcessingModelOutput("out")
            wanted.setChildOutputName(output)
            step.setModelOutputs({"out": wanted})
        return step

    def test_in_qgis_process(self):
        tool = shutil.which("qgis_process.bin") or shutil.which("qgis_process")
        environment = {**os.environ, "QGIS_PLUGINPATH": str(packages.SCRATCH),
                       "HOME": str(self.folder)}
        file = self.folder / "sides.shp"
        folder = EXAMPLES / "chain-9-triangles"
        for words in (["plugins", "enable", "surveynet"],
                      ["run", "surveynet:estimate", "--", f"POINTS={folder}/points.csv",
                       f"SIDES={folder}/sides.csv", f"OUTPUT_SIDES={file}"]):
            done = subprocess.run([tool, *words], env=environment, capture_output=True, text=True)
            self.assertEqual(done.returncode, 0, done.stderr)
        self.assertEqual(round(min(column(core.QgsVectorLayer(str(file)), "rel_n"))), 81028)
