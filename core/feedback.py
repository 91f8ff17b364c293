"""How long-running work reports to its caller, and learns that it should stop."""

from __future__ import annotations

import logging

from .errors import Cancelled

_LOGGER = logging.getLogger("implicit_domains")


class Feedback:
    """Sends messages to the `implicit_domains` logger. Subclass it for progress and cancel.

    Examples
    --------
    >>> class Collect(Feedback):
    ...     warnings = []
    ...     def warn(self, message):
    ...         self.warnings.append(message)
    >>> _ = DomainModel().fit([(0, 0), (5, 0), (9, 0)], ["a", "", "b"], Collect())
    >>> Collect.warnings
    ['Skipped 1 point(s) with an empty category.']
    """

    def info(self, message: str) -> None:
        _LOGGER.info(message)

    def warn(self, message: str) -> None:
        _LOGGER.warning(message)

    def progress(self, fraction: float) -> None:
        """Receive the share of the work that is done, from 0 to 1."""

    def cancelled(self) -> bool:
        """Whether to stop. Worker threads call this too."""
        return False

    def length(self, value: float, power: int = 1) -> str:
        """A length, area or volume for a message. Where the unit is known, a subclass adds it."""
        return f"{value:,.0f}" if abs(value) >= 1e4 else f"{value:g}"

    def check(self) -> None:
        if self.cancelled():
            raise Cancelled

    def step(self, fraction: float) -> None:
        self.check()
        self.progress(fraction)

    def span(self, start: float, end: float) -> Feedback:
        """The feedback for a stage that takes up this part of the progress bar."""
        return _Stage(self, (start, end))

    def stages(self, count: int) -> list[Feedback]:
        """The feedback for each of some stages of equal length."""
        return [self.span(index / count, (index + 1) / count) for index in range(count)]

    def quiet(self) -> Feedback:
        """The feedback for trial fits: only cancel gets through."""
        return _Quiet(self, None)

    def without_progress(self) -> Feedback:
        """The feedback for a piece of work whose progress the caller reports."""
        return _Stage(self, None)


class _Stage(Feedback):
    def __init__(self, parent: Feedback, span: tuple[float, float] | None) -> None:
        self._parent = parent
        self._span = span

    def info(self, message: str) -> None:
        self._parent.info(message)

    def warn(self, message: str) -> None:
        self._parent.warn(message)

    def progress(self, fraction: float) -> None:
        if self._span:
            start, end = self._span
            self._parent.progress(start + fraction * (end - start))

    def cancelled(self) -> bool:
        return self._parent.cancelled()

    def length(self, value: float, power: int = 1) -> str:
        return self._parent.length(value, power)


class _Quiet(_Stage):
    def info(self, message: str) -> None:
        pass

    def warn(self, message: str) -> None:
        pass


LOGGING = Feedback()
