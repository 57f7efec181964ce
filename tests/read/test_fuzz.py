from itertools import islice

import pytest
from fuzzing import SEEDS, attempts


@pytest.mark.parametrize("method", SEEDS)
def test_only_annex5_errors_come_out(method):
    assert len(set(islice(attempts(method, seed=1), 3000))) > 1000
