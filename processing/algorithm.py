"""What every algorithm shares: its place in the toolbox, and how a run starts and ends."""

from __future__ import annotations

import weakref
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsVectorLayer,
)
from qgis.PyQt.QtGui import QIcon

from ..core.errors import Cancelled, InputError
from ..core.packages import require_essentials
from ..core.translation import tr
from ..formats.colours import Colours
from ..workflows.job import Job
from ..workflows.results import Outputs
from .inputs.table_file import table_path
from .job import QgisJob
from .outputs.destinations import QgisOutputs
from .outputs.loaded_layers import LoadedLayers
from .outputs.styles import layer_colours
from .parameters.subjects import arranged


class Algorithm(QgsProcessingAlgorithm):
    """A subclass gives `name`, `displayName`, `shortHelpString`, `declare` and `execute`."""

    execute: Callable[[Job, Outputs], None]  # the `run` of its workflow
    group_id = "model"
    _loaded: LoadedLayers | None = None
    _styled_by: tuple[str, Colours] = ("", {})

    def declare(self) -> list[Any]:
        """Parameters, and outputs that are plain values, in the order of the dialog."""
        raise NotImplementedError

    def createInstance(self) -> Algorithm:
        return type(self)()

    def groupId(self) -> str:
        return self.group_id

    def group(self) -> str:
        return {
            "model": tr("Model domains"),
            "samples": tr("Prepare samples"),
            "assess": tr("Assess a model"),
            "steps": tr("Step by step"),
        }[self.group_id]

    def tags(self) -> list[str]:
        words = tr(
            "geology,implicit,domain,lithology,rock,ore,soil,rbf,kriging,signed "
            "distance,drillhole,borehole"
        )
        return [*words.split(","), self.name()]

    def icon(self) -> QIcon:
        return self.provider().icon() if self.provider() else super().icon()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        declared = self.declare()
        for parameter in arranged([one for one in declared if hasattr(one, "isDestination")]):
            self.addParameter(parameter)
        for output in (one for one in declared if not hasattr(one, "isDestination")):
            self.addOutput(output)

    def createCustomParametersWidget(self, parent: Any = None) -> Any:
        from .dialogs.dialog import dialog_for

        return dialog_for(self, parent)

    def helpUrl(self) -> str:
        from .dialogs.manual import page_url

        return page_url("algorithms", self.name())

    def checkParameterValues(
        self, parameters: dict[str, Any], context: QgsProcessingContext
    ) -> tuple[bool, str]:
        """QGIS would refuse the tables that only the plugin can read, so it is shown a stand-in."""
        job = QgisJob(self, parameters, context, QgsProcessingFeedback())
        tables = [
            definition.name()
            for definition in self.parameterDefinitions()
            if definition.type() == "source" and table_path(job.raw(definition.name()))
        ]
        stand_in = QgsVectorLayer("None", "table", "memory")
        return super().checkParameterValues(
            {**parameters, **dict.fromkeys(tables, stand_in)}, context
        )

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        job = QgisJob(self, parameters, context, feedback or QgsProcessingFeedback())
        self._loaded = LoadedLayers(job)
        # A task that is cancelled while it waits its turn never reaches `processAlgorithm`.
        weakref.finalize(self, self._loaded.restore).atexit = False
        with suppress(InputError, OSError):  # the run meets these again, and can report them
            self._loaded.release(job)
        self._styled_by = layer_colours(job.styled_layer())
        return True

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if self._loaded:
            self._loaded.restore()
        return {}

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        job = QgisJob(self, parameters, context, feedback or QgsProcessingFeedback())
        job.styled_by = self._styled_by
        loaded, outputs = self._loaded or LoadedLayers(job), QgisOutputs(job)
        try:
            require_essentials()
            loaded.require_saved()
            with outputs:
                self.execute(job, outputs)
                return outputs.commit()
        except Cancelled:
            job.feedback.warn(tr("Cancelled. No file was changed."))
            return {}
        except InputError as error:
            message = str(error)
        except MemoryError:
            message = tr(
                "The computer ran out of memory. Use a larger CELL_SIZE, a smaller EXTENT "
                "or fewer samples."
            )
        except OSError as error:
            message = tr(
                "An output could not be written: {error}. Check that the disk has room "
                "and that no other program holds the file.",
                error=str(error).rstrip("."),
            )
        finally:
            loaded.restore(outputs.changes)  # QGIS calls no later step of a run that failed
        # Raised out here, so that QGIS shows the message without a chain of tracebacks.
        raise QgsProcessingException(job.labels.added(message))
