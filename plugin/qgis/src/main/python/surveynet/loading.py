"""Styles the layers that Processing loads, and stacks them in a group. Main thread only."""
from __future__ import annotations

from typing import Any, Callable

from qgis.core import QgsLayerTreeLayer, QgsProcessingLayerPostProcessorInterface
from qgis.PyQt.QtXml import QDomDocument

# From the top of the map to the bottom; other layers follow.
STACK = ["points", "observations", "additions", "weak_angles", "ellipses", "rel_ellipses",
         "closures", "sides", "dropped"]
RANK = "surveynet/rank"
RESULT_GROUP = "Surveynet: "

# Processing does not own its post-processors, so each lives here for the session.
_alive: list[Finisher] = []


def apply_style(layer: Any, qml: str) -> None:
    document = QDomDocument()
    if qml:
        document.setContent(qml)
        layer.importNamedStyle(document)


class Finisher(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, key: str, title: str, group: str, prepare: Callable[[Any], None]) -> None:
        super().__init__()
        self.rank = STACK.index(key) if key in STACK else len(STACK)
        self.has_legend = key in ("sides", "ellipses", "closures")
        self.title = title
        self.group = group
        self.prepare = prepare

    def postProcessLayer(self, layer: Any, context: Any, feedback: Any) -> None:
        layer.setName(self.title)
        layer.setCustomProperty(RANK, self.rank)
        self.prepare(layer)
        if layer.providerType() == "ogr" and layer.isSpatial():
            layer.saveDefaultStyle()
        if context.project() is not None:
            self.stack(layer, context.project().layerTreeRoot())
        layer.triggerRepaint()

    def stack(self, layer: Any, root: Any) -> None:
        """From QGIS 3.32 the layer is not in the tree yet, and Processing stacks it itself."""
        node = root.findLayer(layer.id())
        if node is None:
            return
        group = root.findGroup(self.group) or root.insertGroup(0, self.group)
        above = [other for other in group.findLayers()
                 if int(other.layer().customProperty(RANK, 0)) <= self.rank]
        stacked = QgsLayerTreeLayer(layer)
        group.insertChildNode(len(above), stacked)
        node.parent().removeChildNode(node)
        for shown, has_legend in ((group, True), (stacked, self.has_legend)):
            shown.setExpanded(not has_legend)  # The panel follows only a change.
            shown.setExpanded(has_legend)


def new_group(context: Any, title: str) -> str:
    """A name for this run's group. Earlier results are hidden, or their ellipses would mingle."""
    root = context.project().layerTreeRoot() if context.project() else None
    name, number = title, 1
    while root and root.findGroup(name):
        number += 1
        name = f"{title} {number}"
    for group in root.findGroups() if root and title.startswith(RESULT_GROUP) else []:
        if group.name().startswith(RESULT_GROUP):
            group.setItemVisibilityChecked(False)
            group.setExpanded(False)
        else:
            mute_names(group)
    return name


def mute_names(group: Any) -> None:
    """A result names the points itself, so the points layer that we made for drawing need not."""
    for layer in (node.layer() for node in group.findLayers()):
        if layer is not None and str(layer.customProperty(RANK)) == str(STACK.index("points")):
            layer.setLabelsEnabled(False)
            layer.triggerRepaint()


def finish(context: Any, destination: str, finisher: Finisher) -> None:
    details = context.layerToLoadOnCompletionDetails(destination)
    _alive.append(finisher)
    details.setPostProcessor(finisher)
    if hasattr(details, "layerSortKey"):
        details.groupName = finisher.group
        details.layerSortKey = -finisher.rank


def do_not_load(context: Any, destination: str) -> None:
    layers = context.layersToLoadOnCompletion()
    layers.pop(destination, None)
    context.setLayersToLoadOnCompletion(layers)
