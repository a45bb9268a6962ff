"""A complete post frame to vary, and an independent solution of its chain of springs."""

import numpy as np

from kingpost.design_file.reading import read_document
from support import ROOT, Result, changed

BARN = read_document(ROOT / "rules/elements/post_frame/starter.yaml").data
WIND = "load_cases.D+W"

# Its figures, in pounds and inches, by hand.
COS = 3 / 10**0.5
K_POST = 3 * 1.6e6 * (4.5 * 7.25**3 / 12) / 144**3
C_H = 2 * 2190 * COS * 18 / 8
R = 8 * (6 * (-3 + 8) + 12 * 3 / 8 * (12 + 7))


def barn_design(changes=None, standards=None):
    design = changed(BARN, changes or {}, "post_frames.barn")
    return design | {"standards": standards} if standards else design


def barn(changes=None, standards=None):
    return Result(barn_design(changes, standards))


def solve(supports, ties, loads):
    """Eave movements from the full stiffness matrix."""
    matrix = np.diag(np.array(supports, dtype=float))
    for i, tie in enumerate(ties):
        matrix[i : i + 2, i : i + 2] += [[tie, -tie], [-tie, tie]]
    return np.linalg.solve(matrix, loads)


def barn_movements(k=2 * K_POST, load=R, tie=C_H, wall=9000):
    return solve([wall, *[k] * 7, wall], [tie] * 8, [load / 2, *[load] * 7, load / 2])
