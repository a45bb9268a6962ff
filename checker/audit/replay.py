"""What would follow if some steps had other values, and which checks a step leads to."""

from ..engine.evaluation import Evaluation
from ..engine.step import Step
from ..engine.update import Pins, Place, Update


def name_of(step: Step) -> tuple[str, str]:
    """The same for a step in all of its load cases."""
    return step.element, step.name


class Replayer:
    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self._dependents = evaluation.dependents
        self._readers: dict[Place, set[Place]] = {}

    def position(self, step: Step) -> int:
        return self._dependents.position(self._dependents.place(step))

    def cases_of(self, step: Step) -> list[Step]:
        return self.evaluation.scopes[step.element].steps(step.name)

    def checks_after(self, step: Step) -> list[Step]:
        """The checks, in every load case, that the step's name leads to."""
        reached, waiting = set[Place](), [self._dependents.place(step)]
        while waiting:
            fresh = self._read_by(waiting.pop()) - reached
            reached |= fresh
            waiting += fresh
        return sorted((one for place in reached for one in self._steps(place) if one.outcome), key=name_of)

    def replay(self, pins: Pins, until: Step | None = None) -> Update:
        return self.evaluation.update().pin(pins).run(until)

    def _steps(self, place: Place) -> list[Step]:
        return self.evaluation.scopes[place[0]].steps(self._dependents.name(place))

    def _read_by(self, place: Place) -> set[Place]:
        """Of the rules that can read a place, those that did."""
        if place not in self._readers:
            own = set(self._steps(place))
            self._readers[place] = {
                reader
                for reader in set(self._dependents.readers(place))
                if any(not own.isdisjoint(step.sources()) for step in self._steps(reader))
            }
        return self._readers[place]
