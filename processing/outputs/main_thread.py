"""The project's layers may only be changed on QGIS's main thread, and algorithms run off it."""

from __future__ import annotations

from collections.abc import Callable
from concurrent.futures import Future, wait
from functools import cache

from qgis.PyQt.QtCore import QCoreApplication, QObject, Qt, QThread, pyqtSignal, pyqtSlot

PATIENCE = 10  # seconds; a script that waits for the run may never let the main thread answer


class _Postbox(QObject):
    posted = pyqtSignal(object)

    @pyqtSlot(object)
    def deliver(self, action: Callable[[], None]) -> None:
        action()


@cache
def _postbox() -> _Postbox:
    box = _Postbox()
    box.moveToThread(QCoreApplication.instance().thread())
    box.posted.connect(box.deliver, Qt.ConnectionType.QueuedConnection)
    return box


def soon(action: Callable[[], None]) -> None:
    """Act now if this is the main thread, or else when that is next idle."""
    application = QCoreApplication.instance()
    if application is None or QThread.currentThread() == application.thread():
        action()
    else:
        _postbox().posted.emit(action)


def now_or_never(action: Callable[[], None]) -> None:
    """Wait for the main thread to act. If it does not start in time, it never will."""
    done: Future[None] = Future()

    def act() -> None:
        if done.set_running_or_notify_cancel():
            try:
                action()
                done.set_result(None)
            except Exception as error:
                done.set_exception(error)

    soon(act)
    wait([done], PATIENCE)
    if not done.cancel():
        done.result()
