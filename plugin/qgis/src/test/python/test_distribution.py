"""The command-line zip as a user unpacks it. Needs no QGIS."""
import json
import os
import resource
import shutil
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

import packages

HOME = packages.unpack("plugin/cli/target/surveynet-[0-9]*.zip")


class Distribution(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(dir=packages.SCRATCH))
        shutil.copy(HOME / "testdata/valley.gpkg", self.folder / "山谷 job.gpkg")

    def start(self, *words, java_options="", **more):
        environment = {**os.environ, "XDG_CACHE_HOME": str(packages.SCRATCH / "cache"),
                       "JAVA_OPTS": java_options, "LC_ALL": "C"}
        return subprocess.Popen([HOME / "bin/surveynet", *words], cwd=self.folder, env=environment,
                                stdout=subprocess.PIPE, stderr=subprocess.PIPE, encoding="utf-8",
                                **more)

    def run_it(self, *words, status=0, **more):
        child = self.start(*words, **more)
        out, err = child.communicate()
        self.assertEqual(child.returncode, status, err)
        return out, err

    def long_traverse(self, points):
        (self.folder / "points.csv").write_text("id,role,east,north\n" + "".join(
            f"{p},{'new' if p % 20 > 1 else 'fixed'},{100 * p},{p % 2 * 50}\n"
            for p in range(points)))
        (self.folder / "sides.csv").write_text(
            "from_id,to_id\n" + "".join(f"{p},{p + 1}\n" for p in range(points - 1)))
        self.run_it("estimate", "山谷 job.gpkg", "-o", "old.gpkg")
        self.old = (self.folder / "old.gpkg").read_bytes()
        return "estimate --points points.csv --sides sides.csv -o old.gpkg --overwrite".split()

    def assert_old_output_alone(self):
        self.assertEqual((self.folder / "old.gpkg").read_bytes(), self.old)
        self.assertEqual([file.name for file in self.folder.glob("*old.gpkg*")], ["old.gpkg"])

    def test_main_job_and_a_conversion_that_needs_the_epsg_database(self):
        out, err = self.run_it("adjust", "山谷 job.gpkg", "-o", "结果 1.gpkg", "--json")
        self.assertEqual((json.loads(out)["verdict"], err), ("pass", ""))
        self.run_it("export", "结果 1.gpkg", "-o", "坐标.csv", "--crs", "EPSG:31255")
        self.assertEqual(len((self.folder / "坐标.csv").read_text().splitlines()), 41)
        self.assertTrue(list((packages.SCRATCH / "cache/surveynet").rglob("EPSG*")))

    def test_brings_its_licences_and_windows_launcher(self):
        for name in ("LICENSE", "licences/NOTICE.md", "licences/LGPL-2.1", "bin/surveynet.cmd"):
            self.assertTrue((HOME / name).is_file(), name)

    def test_running_out_of_heap_says_how_to_give_more(self):
        _, err = self.run_it(*self.long_traverse(100000), java_options="-Xmx24m", status=1)
        self.assertIn("JAVA_OPTS=-Xmx", err)
        self.assertNotIn("\tat ", err)
        self.assert_old_output_alone()

    def test_a_write_that_the_disk_refuses_leaves_the_old_output(self):
        self.run_it("--version")
        _, err = self.run_it(*self.long_traverse(5000), status=1, preexec_fn=lambda: (
            resource.setrlimit(resource.RLIMIT_FSIZE, (3000000, 3000000))))
        self.assertIn("could not be written", err)
        self.assert_old_output_alone()

    def test_a_kill_while_writing_leaves_the_old_output(self):
        words = self.long_traverse(40000)
        for how in (signal.SIGKILL, signal.SIGTERM):
            drafts = set(self.folder.glob(".old.gpkg.part-*"))
            child = self.start(*words)
            while child.poll() is None and set(self.folder.glob(".old.gpkg.part-*")) <= drafts:
                pass
            child.send_signal(how)
            child.communicate()
            self.assertEqual((self.folder / "old.gpkg").read_bytes(), self.old)
        self.assert_old_output_alone()
