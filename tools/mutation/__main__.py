"""Changes each constant, operator and comparison of the rules in turn, and runs the tests that it can disturb.

python tools/mutation [RULE FILES OR FOLDERS] [--tests PATH...] [--retry FILE] [--jobs N]
"""

import argparse
import multiprocessing
import os
import sys
import time
from collections import Counter
from itertools import islice
from pathlib import Path
from typing import Any

import pytest
from _pytest.runner import runtestprotocol
from mutants import Mutant, in_force, mutants_of, track_routes
from reach import Reach

from kingpost.rulebook.packs.book import open_book
from kingpost.rulebook.packs.pack import built_in_packs
from kingpost.solving import cures

ROOT = Path(__file__).parents[2]
TARGET = 0.95
# These test the machinery, some against stored output, and must get no credit for proving a rule.
NOT_OF_RULES = ("audit", "batch", "cli", "engine", "inputs", "render", "rulebook", "solve", "web")


class Mutation:
    """A pytest plugin: one plain run to learn what each test reaches, then the mutants."""

    def __init__(self, mutants: list[Mutant], tries: int, jobs: int) -> None:
        self.mutants, self.tries, self.jobs = mutants, tries, jobs
        self.reach = Reach()
        self.seconds: dict[Any, float] = {}
        self.kills: Counter[tuple[Any, Any]] = Counter()
        self.caches: list[Any] = []
        self.caught: list[bool] = []

    def pytest_runtestloop(self, session: pytest.Session) -> bool:
        import support

        # Neither can catch a changed rule, and both take time.
        support.read_back_new_formulas = lambda _: None
        cures.cures = lambda _: {}
        self.reach.listen(support.Result)
        modules = {item.module for item in session.items} | {m for n, m in sys.modules.items() if "support" in n}
        functions = (one for module in modules for one in vars(module).values() if hasattr(one, "cache_clear"))
        self.caches = [one for one in functions if not one.__module__.startswith("kingpost")]
        for test in session.items:
            self.reach.test, started = test, time.process_time()
            if self.fails(test):
                pytest.exit(f"{test.nodeid} fails without any mutant", 2)
            self.seconds[test] = time.process_time() - started
        self.reach.test = None
        global _running
        _running = self
        with multiprocessing.get_context("fork").Pool(self.jobs) as pool:
            results = pool.imap(_is_caught, range(len(self.mutants)), chunksize=50)
            for mutant, caught in zip(self.mutants, results, strict=True):
                self.caught.append(caught)
                if not caught:
                    print(f"not caught: {mutant}".replace(f"{ROOT}/", ""), flush=True)
                if len(self.caught) % 500 == 0:
                    print(f"{len(self.caught):,} of {len(self.mutants):,} tried", file=sys.stderr)
        return True

    def fails(self, test: Any) -> bool:
        for cached in self.caches:
            cached.cache_clear()
        return any(report.failed for report in runtestprotocol(test, log=False))

    def is_caught(self, mutant: Mutant) -> bool:
        """The likeliest tests go first. A mutant that outlasts `tries` of them counts as not caught."""
        distances, rule, file = self.reach.distances[mutant.rule.name], mutant.location, mutant.location.file
        tried: Counter[str] = Counter()

        def unlikeliness(test: Any) -> tuple[Any, ...]:
            known = (not self.kills[rule, test], distances.get(test, 99) + turn[test] // 4, not self.kills[file, test])
            return *known, self.seconds[test]

        turn = {}
        for test in sorted(self.reach.tests(mutant), key=self.seconds.get):
            turn[test] = tried[test.originalname]
            tried[test.originalname] += 1
        with in_force(mutant):
            for test in islice(self.reach.disturbed(mutant, sorted(turn, key=unlikeliness)), self.tries):
                if self.fails(test):
                    self.kills.update([(rule, test), (file, test)])
                    return True
        return False


_running: Mutation


def _is_caught(index: int) -> bool:
    return _running.is_caught(_running.mutants[index])


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("rules", nargs="*", type=Path, default=[ROOT / "rules"])
    parser.add_argument("--tests", nargs="+", default=[ROOT / "tests"])
    parser.add_argument("--tries", type=int, default=30, help="the most tests to run on one mutant")
    parser.add_argument("--retry", type=Path, help="earlier output: only what it did not catch is tried")
    parser.add_argument("--jobs", type=int, default=os.cpu_count())
    options = parser.parse_args()
    track_routes()
    # A rule that ranges over a table of combinations is run as it is written out.
    as_run = {id(one.written): one.rule for one in open_book(["IBC-2021"]).provisions() if one.tables}
    mutants = [
        mutant
        for pack in built_in_packs().values()
        for rule, location in pack.rules()
        if any(Path(location.file).resolve().is_relative_to(wanted.resolve()) for wanted in options.rules)
        for mutant in mutants_of(as_run.get(id(rule), rule), location)
    ]
    if options.retry:
        earlier = options.retry.read_text(encoding="utf-8")
        mutants = [mutant for mutant in mutants if f": {mutant.rule.name}: {mutant.change}\n" in earlier]
    mutation = Mutation(mutants, options.tries, options.jobs)
    ignored = [f"--ignore={ROOT / 'tests' / folder}" for folder in NOT_OF_RULES]
    ignored += [f"--ignore={file}" for file in (ROOT / "tests").glob("test_*.py")]
    pytest.main([*map(str, options.tests), *ignored, "-qq", "--tb=no", "--assert=plain", "-s"], plugins=[mutation])
    if not mutants or len(mutation.caught) < len(mutants):
        return 2
    results = list(zip(mutants, mutation.caught, strict=True))
    for pack in built_in_packs().values():
        if own := [caught for mutant, caught in results if Path(mutant.location.file).is_relative_to(pack.folder)]:
            print(f"{pack.id}: {sum(own):,} of {len(own):,}")
    share = sum(mutation.caught) / len(mutants)
    print(f"{sum(mutation.caught):,} of {len(mutants):,} changes caught ({share:.1%}).")
    return 0 if share >= TARGET else 1


if __name__ == "__main__":
    sys.exit(main())
