"""Registers the provider, in the desktop and in qgis_process."""
from __future__ import annotations

from typing import Any

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsApplication, QgsProcessingProvider
from qgis.PyQt.QtGui import QIcon

from .algorithm import JAVA_OPTIONS_SETTING, JAVA_SETTING, ProcessAlgorithm
from .program import FOLDER, declarations
from .starters import NewLayers, SampleJob


class SurveynetProvider(QgsProcessingProvider):
    def id(self) -> str:
        return "surveynet"

    def name(self) -> str:
        return "Surveynet"

    def icon(self) -> Any:
        return QIcon(self.svgIconPath())

    def svgIconPath(self) -> str:
        return str(FOLDER / "icon.svg")

    def load(self) -> bool:
        ProcessingConfig.settingIcons[self.name()] = self.icon()
        for key, title in ((JAVA_SETTING, "Java 17 or later (folder or program; empty to search)"),
                           (JAVA_OPTIONS_SETTING, "Java options, such as -Xmx8g")):
            ProcessingConfig.addSetting(Setting(self.name(), key, title, ""))
        ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        ProcessingConfig.removeSetting(JAVA_SETTING)
        ProcessingConfig.removeSetting(JAVA_OPTIONS_SETTING)

    def loadAlgorithms(self) -> None:
        declared = declarations()
        for process in declared["processes"]:
            self.addAlgorithm(ProcessAlgorithm(process, declared["exchange"]))
        self.addAlgorithm(NewLayers())
        self.addAlgorithm(SampleJob())


class SurveynetPlugin:
    def __init__(self) -> None:
        self.provider: SurveynetProvider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = SurveynetProvider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
