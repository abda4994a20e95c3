"""Finding and running Java, with small stand-in programs. Needs no QGIS."""
import os
import sys
import tempfile
import unittest
from pathlib import Path
from unittest import mock

import packages

sys.path.insert(0, str(packages.plugin().parent))
from surveynet import java, program  # noqa: E402


class Scratch(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp(dir=packages.SCRATCH))

    def fake_java(self, home, version):
        file = self.folder / home / "bin" / "java"
        file.parent.mkdir(parents=True)
        file.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\"' >&2\n")
        file.chmod(0o755)
        return file


@mock.patch.object(java, "USUAL_HOMES", ())
class FindingJava(Scratch):
    def test_takes_home_bin_or_program(self):
        file = self.fake_java("jdk 21", "21.0.2")
        for setting in (file, file.parent, file.parent.parent, f'"{file}"'):
            self.assertEqual(java.find_java(str(setting)), file)

    def test_passes_over_an_old_one(self):
        old, new = self.fake_java("old", "1.8.0_392"), self.fake_java("new", "17")
        with mock.patch.dict(os.environ, JAVA_HOME=str(old.parent.parent), PATH=""):
            with self.assertRaisesRegex(java.ProgramError, "is Java 8, which is too old. Install"):
                java.find_java("")
            with mock.patch.object(java, "registry_path", lambda: [str(new.parent)]):
                self.assertEqual(java.find_java(""), new)

    def test_says_what_to_install(self):
        with mock.patch.dict(os.environ, JAVA_HOME="", PATH=""):
            with self.assertRaisesRegex(java.ProgramError, "No Java was found. Install Java 17"):
                java.find_java("")
        with self.assertRaisesRegex(java.ProgramError, "no working Java at"):
            java.find_java(str(self.folder))


class Running(Scratch):
    def run_python(self, code, cancelled=lambda: False):
        self.heard = []
        return program.run([sys.executable, "-c", code], {"arguments": ["控"]}, self.heard.append,
                           cancelled)

    def test_cancel_ends_a_silent_child(self):
        pid = self.folder / "pid"
        code = f"import os, time; print(os.getpid(), file=open({str(pid)!r}, 'w'), flush=True)"
        started = lambda: pid.exists() and pid.read_text().endswith("\n")  # noqa: E731
        self.assertFalse(self.run_python(code + "; time.sleep(600)", started))
        with self.assertRaises(ProcessLookupError):
            os.kill(int(pid.read_text()), 0)

    def test_job_arrives_whole_and_bad_bytes_do_no_harm(self):
        code = """if True:
            import json, os, sys
            word = json.load(sys.stdin)["arguments"][0].encode()
            os.write(1, b'not a record\\n[1]\\n{"type": "note", "text": "' + word + b'\\xff"}')"""
        self.assertTrue(self.run_python(code))
        self.assertEqual(self.heard, [{"type": "note", "text": "控\ufffd"}])

    def test_every_kind_of_failure_is_raised(self):
        for code, message in (("exit(7)", "status 7"),
                              ("exit('no such option')", "status 1. no such option"),
                              ("""print('{"type": "error", "text": "bad row"}')""", "^bad row$")):
            with self.assertRaisesRegex(java.ProgramError, message):
                self.run_python(code)
        with self.assertRaisesRegex(java.ProgramError, "could not be started"):
            program.run([str(self.folder / "missing")], {}, print, lambda: False)

    def test_a_job_of_another_version_is_refused(self):
        command = program.command(java.find_java(""), [], self.folder, lambda: False)
        with self.assertRaisesRegex(java.ProgramError, "exchange version 1 or 2"):
            program.run(command, {"exchange": 3, "arguments": ["--version"]}, print, lambda: False)

    def test_windows_gets_an_ascii_copy_of_the_jar(self):
        with tempfile.TemporaryDirectory() as public, mock.patch.dict(os.environ, PUBLIC=public):
            copy = program.ascii_path(program.JAR, windows=True)
            self.assertTrue(str(copy).isascii())
            self.assertEqual(copy.read_bytes(), program.JAR.read_bytes())
