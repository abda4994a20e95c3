"""Surveynet for QGIS: a Processing provider that runs the bundled Java program."""
from typing import Any


def classFactory(iface: Any) -> Any:
    from .plugin import SurveynetPlugin
    return SurveynetPlugin()
