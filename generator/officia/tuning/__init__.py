"""What large inputs need from the machine: the second core, and no cycle collection.

The rest of Officia uses only the names here, and gives the same results without them.
"""

from officia.tuning import memory, second_core
from officia.tuning.memory import leave_to_exit, without_collection
from officia.tuning.second_core import computed, is_worth_forking, streamed

__all__ = [
    "computed",
    "is_worth_forking",
    "leave_to_exit",
    "streamed",
    "take_over_process",
    "without_collection",
]


def take_over_process() -> None:
    """Say that this process runs one command and ends, so that it may fork and keep its garbage."""
    second_core.allow()
    memory.expect_exit()
