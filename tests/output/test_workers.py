import os
import signal
from multiprocessing.context import SpawnProcess

import pytest

from generator.output import workers
from generator.output.workers import Pool
from tests.registers import add_vessel, loadline, tree


def test_a_task_that_kills_every_worker_is_given_up_and_the_rest_go_on():
    with Pool(eval, 2) as pool:
        fatal = f"__import__('signal').raise_signal({signal.SIGKILL:d})"
        assert dict(pool.run([fatal, "1 + 1", "2 + 2"])) == {fatal: None, "1 + 1": 2, "2 + 2": 4}


def test_an_error_reaches_the_caller():
    with Pool(int, 1) as pool, pytest.raises(ValueError, match="seven"):
        list(pool.run(["seven"]))


@pytest.mark.parametrize(("lifetime", "processes"), [(1000, 1), (0, 3)])
def test_a_worker_stays_warm_until_its_time_is_up(lifetime, processes, monkeypatch):
    monkeypatch.setattr(workers, "LIFETIME_SECONDS", lifetime)
    with Pool(eval, 1) as pool:
        seen = {pid for _, pid in pool.run(f"__import__('os').getpid() # {number}" for number in range(3))}
    assert len(seen - {os.getpid()}) == processes


@pytest.mark.parametrize("stems", [["alpha"], ["alpha", "bravo"]])
def test_a_vessel_that_is_given_up_needs_correction(stems, workspace, monkeypatch):
    monkeypatch.setattr(Pool, "run", lambda pool, tasks: ((task, None) for task in tasks))
    for stem in stems:
        add_vessel(stem)
    assert "two workers in turn died" in loadline("build", "--jobs", "2", status=1).stderr
    assert b"two workers in turn died" in tree()["index.html"]
    assert "vessels" not in tree()


def test_ctrl_c_is_not_lost_while_a_worker_starts(monkeypatch):
    start = SpawnProcess.start
    monkeypatch.setattr(SpawnProcess, "start", lambda process: (signal.raise_signal(signal.SIGINT), start(process)))
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt), Pool(int, 1):
            pass
    finally:
        signal.signal(signal.SIGINT, handler)


def test_a_worker_is_deaf_to_ctrl_c_from_its_first_moment():
    with Pool(int, 1) as pool:
        (process,) = pool._processes
        os.kill(process.pid, signal.SIGINT)
        assert list(pool.run(["7"])) == [("7", 7)]
        assert pool._processes == [process]
