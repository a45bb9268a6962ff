"""A row of points, each held to the ground by a spring and to its neighbours by others."""

from collections.abc import Sequence

__all__ = ["buckling_share", "frame_share", "leaning_movements", "movements", "wall_share"]


def movements(supports: Sequence[float], ties: Sequence[float], loads: Sequence[float]) -> tuple[float, ...]:
    """The exact movement of each point. Tie i joins points i and i + 1."""
    if not len(supports) == len(loads) == len(ties) + 1:
        raise ValueError("the chain needs one load and one support at each point, and one tie between two")
    if min(supports) < 0 or max(supports) <= 0 or min(ties, default=1) <= 0:
        raise ValueError("the chain is not held in place")
    return _solved(supports, ties, loads)


def leaning_movements(
    supports: Sequence[float], ties: Sequence[float], loads: Sequence[float], leaning: Sequence[float]
) -> tuple[float, ...]:
    """The movements where each point loses the stiffness P/H of the weight that leans on it."""
    net = [support - lost for support, lost in zip(supports, leaning, strict=True)]
    if not _is_stable(net, ties):
        raise ValueError("the chain buckles")
    return _solved(net, ties, loads)


def buckling_share(supports: Sequence[float], ties: Sequence[float], leaning: Sequence[float]) -> float:
    """The leaning weights, as a share of those at which the chain buckles."""
    if sum(supports) <= 0 or min(ties, default=1) <= 0 or min(leaning) < 0:
        raise ValueError("the chain is not held in place")
    if not any(leaning):
        return 0.0
    # Any shape of movement overstates the buckling load. This is the bound of all points moving as one.
    stable, buckled = 0.0, sum(supports) / sum(leaning)
    while buckled - stable > 1e-12 * buckled:
        factor = (stable + buckled) / 2
        if _is_stable([support - factor * lost for support, lost in zip(supports, leaning, strict=True)], ties):
            stable = factor
        else:
            buckled = factor
    return 1 / buckled


def _is_stable(supports: Sequence[float], ties: Sequence[float]) -> bool:
    """Every pivot of the stiffness matrix is positive."""
    folded = supports[0]
    for tie, support in zip(ties, supports[1:], strict=True):
        if tie + folded <= 0:
            return False
        folded = support + folded * tie / (tie + folded)
    return folded > 0


def _solved(supports: Sequence[float], ties: Sequence[float], loads: Sequence[float]) -> tuple[float, ...]:
    # Folding springs in series never subtracts, so very stiff walls beside soft frames lose no digits.
    stiffness, force = [supports[0]], [loads[0]]
    for tie, support, load in zip(ties, supports[1:], loads[1:], strict=True):
        carried = tie / (tie + stiffness[-1])
        stiffness.append(support + stiffness[-1] * carried)
        force.append(load + force[-1] * carried)
    moved = [force[-1] / stiffness[-1]]
    for index in reversed(range(len(ties))):
        moved.append((force[index] + ties[index] * moved[-1]) / (stiffness[index] + ties[index]))
    return tuple(reversed(moved))


def wall_share(count: float, inner: float, end: float, tie: float) -> float:
    """The reaction at an end of a uniform chain with a unit load at each inner point and half at each end."""
    return end * _uniform(count, inner, end, tie)[0]


def frame_share(count: float, inner: float, end: float, tie: float) -> float:
    """The reaction of the middle inner support of the same chain."""
    return inner * _uniform(count, inner, end, tie)[int(count) // 2] if count > 2 else 0.0


def _uniform(count: float, inner: float, end: float, tie: float) -> tuple[float, ...]:
    if not 2 <= count <= 10_000:
        raise ValueError("the chain needs from 2 to 10,000 points")
    between = int(count) - 2
    return movements([end, *[inner] * between, end], [tie] * (between + 1), [0.5, *[1.0] * between, 0.5])
