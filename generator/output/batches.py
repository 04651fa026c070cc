"""Shares many small tasks among processes."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Generic

from generator.output.workers import Pool, Result, Task

# Fewer than this are done sooner than workers could start.
FEW = 1000
_SIZE = 100


@dataclass(frozen=True, eq=False)
class _Batch(Generic[Task]):
    tasks: Sequence[Task]


def in_batches(function: Callable[[Task], Result], tasks: Sequence[Task], *, jobs: int) -> Iterator[Result]:
    """As `map`. The function, the tasks and the results must pickle."""
    if len(tasks) < FEW or jobs == 1:
        yield from map(function, tasks)
        return
    batches = [_Batch(tasks[start : start + _SIZE]) for start in range(0, len(tasks), _SIZE)]
    with Pool(partial(_work, function), min(jobs, len(batches))) as pool:
        finished, early = pool.run(batches), dict[_Batch[Task], list[Result] | None]()
        for batch in batches:
            while batch not in early:
                early.update([next(finished)])
            # A batch that killed its workers is tried here.
            yield from early.pop(batch) or _work(function, batch)


def _work(function: Callable[[Task], Result], batch: _Batch[Task]) -> list[Result]:
    return [function(task) for task in batch.tasks]
