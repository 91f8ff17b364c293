"""The Python functions. Each runs the same workflow as the Processing algorithm of its name."""

from ..formats.saved_models import DomainModel
from .interpolator import Interpolator
from .plan import model_plan

__all__ = ["DomainModel", "Interpolator", "model_plan"]
