"""Unpacks the built zips outside the checkout, in a path with spaces and Chinese characters."""
import atexit
import os
import shutil
import tempfile
import unittest
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[5]
SCRATCH = Path(tempfile.mkdtemp(prefix="测量 (survey) "))
atexit.register(shutil.rmtree, SCRATCH, ignore_errors=True)


def unpack(pattern):
    (archive,) = ROOT.glob(pattern)
    with zipfile.ZipFile(archive) as zipped:
        folder = SCRATCH / zipped.namelist()[0].split("/")[0]
        for entry in [] if folder.exists() else zipped.infolist():
            os.chmod(zipped.extract(entry, SCRATCH), entry.external_attr >> 16)
    return folder


def plugin():
    return unpack("plugin/qgis/target/surveynet-qgis.zip")


def need(present, what):
    if not present:
        if os.environ.get("CI") == "true":
            raise RuntimeError(f"{what} is not installed")
        raise unittest.SkipTest(f"{what} is not installed")
