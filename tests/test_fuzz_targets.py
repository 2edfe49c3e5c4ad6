import pytest

from scripts.fuzz.targets import TARGETS


@pytest.mark.slow(quick=1)
@pytest.mark.parametrize("name", TARGETS)
def test_a_fuzz_target_runs_on_its_seeds(name):
    target = TARGETS[name]()
    assert target.seeds
    for seed in target.seeds[:20]:
        target.run(seed)
