import gc
import subprocess
import sys
import weakref

import pytest

from officia.tuning import leave_to_exit, without_collection


class Result:
    pass


def test_a_program_that_goes_on_gets_its_memory_back():
    result, frozen = Result(), gc.get_freeze_count()
    leave_to_exit(result)
    reference = weakref.ref(result)
    del result
    assert (reference(), gc.get_freeze_count()) == (None, frozen)


def test_the_last_command_never_frees_its_result():
    code = (
        "import gc, weakref; from officia.tuning import memory; memory.expect_exit()\n"
        "result = set(); reference = weakref.ref(result); memory.leave_to_exit(result)\n"
        "del result; gc.collect(); print(reference())"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "set()\n"


def test_collection_is_on_again_after_an_error():
    with pytest.raises(ValueError, match="False"), without_collection():
        raise ValueError(gc.isenabled())
    assert gc.isenabled()
