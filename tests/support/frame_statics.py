"""An independent analysis of a gabled post-frame building on the site of `sites.SITE`, in feet and pounds."""

import re
from dataclasses import dataclass
from itertools import pairwise
from math import atan, cos, degrees

import numpy as np

from .sites import ALONG, across, ridge_drift, velocity_pressure

SNOW, C_S, S_DS = 25.2, 0.2, 0.4
POST_EI = 1.5e6 * 5.5 * 7.5**3 / 12 / 144
POST_WEIGHT = 36 * 5.5 * 7.5 / 144


@dataclass
class Building:
    """`walls` maps the index of a line to its stiffness in lbf/in and the width of its openings."""

    width: float = 40
    height: float = 12
    bays: tuple = (8, 8, 8, 8)
    pitch: float = 4
    overhang: float = 0
    rake: float = 0
    dead: float = 5
    siding: float = 3
    internal: float = 0.18
    fixed: tuple = (True, True)
    interior: tuple = ()
    walls: dict | None = None
    side_openings: float = 0
    ceiling_modulus: float = 0
    surcharge: float = 0

    def __post_init__(self):
        self.walls = self.walls or {0: (9000, 0), len(self.bays): (9000, 0)}
        self.length, self.rise = sum(self.bays), self.width / 2 * self.pitch / 12
        self.angle = degrees(atan(self.pitch / 12))
        mean = self.height + (self.rise / 2 if self.angle > 10 else 0)
        least = min(self.width, self.length)
        self.q, self.a = velocity_pressure(mean), max(min(0.1 * least, 0.4 * mean), 0.04 * least, 3)
        middles = [(start + end) / 2 for start, end in pairwise([0, *np.cumsum(self.bays)])]
        strips = list(pairwise([0, *middles, self.length]))
        self.strips = np.array([end - start for start, end in strips])
        zones = [(0, 2 * self.a), (self.length - 2 * self.a, self.length)]
        self.ends = np.array([sum(max(0, min(b, d) - max(a, c)) for c, d in zones) for a, b in strips])
        self.rakes = np.array([self.rake, *[0] * (len(strips) - 2), self.rake])
        self.supports = sorted([0, *self.interior, self.width])

    def along_length(self, middle, end, beyond=0):
        return middle * (self.strips - self.ends) + end * self.ends + beyond * self.rakes

    def reactions(self, strips, mirrored=False):
        """Per foot of building, for strips of (start, end, pressure), by moments about the ends of each span."""
        found = dict.fromkeys(self.supports, 0.0)
        for start, end, pressure in strips:
            start, end = (self.width - end, self.width - start) if mirrored else (start, end)
            for low, high in pairwise([start, *(x for x in self.supports if start < x < end), end]):
                centre, force = (low + high) / 2, pressure * (high - low)
                span = int(np.clip(np.searchsorted(self.supports, centre), 1, len(self.supports) - 1))
                left, right = self.supports[span - 1 : span + 1]
                found[left] += force * (right - centre) / (right - left)
                found[right] += force * (centre - left) / (right - left)
        return found

    def snow_strips(self, unbalanced):
        left, ridge, right = -self.overhang, self.width / 2, self.width + self.overhang
        if not (unbalanced and self.pitch <= 7):
            return [(left, right, SNOW + self.surcharge)]
        extra, reach = ridge_drift(30, ridge + self.overhang, self.angle)
        drift = (ridge, min(ridge + reach, right), extra)
        return [(left, ridge, 0.3 * SNOW), (ridge, right, SNOW), drift, (left, right, self.surcharge)]

    def roof_live(self):
        area = 0 if self.interior else self.strips.max() * self.width / 2
        return max(12, 20 * np.clip(1.2 - area / 1000, 0.6, 1) * np.clip(1.2 - self.pitch / 20, 0.6, 1))

    def seismic_weights(self):
        """Of the roof per foot, and of the part of one endwall that the roof holds."""
        gable = self.width * self.height / 2 + self.width * self.rise / 2
        return self.dead * (self.width + 2 * self.overhang), self.siding * gable

    def lateral(self, name, gamma, zone, beyond=False):
        """Downwind pressure on each sidewall, horizontal load on the roof, and strips of roof pressure."""
        if "minimum" in name:
            return (16 * gamma["W"], 0), 8 * gamma["W"] * self.rise, []
        if not gamma["W"]:
            return (gamma["E"] * C_S * self.siding,) * 2, gamma["E"] * C_S * self.seismic_weights()[0], []
        q, inside = gamma["W"] * self.q, self.internal * (1 if "+GCpi" in name else -1)
        is_across = "across" in name
        c1, c2, c3, c4 = (across(n + zone, self.angle) if is_across else ALONG[n + zone] for n in "1234")
        reach = min(self.width / 2, 2.5 * self.height) if is_across and c2 < 0 else self.width / 2
        push = q * (c2 - c3) * reach * self.pitch / 12
        under = 0.7 * (beyond and not is_across)
        inside = under if beyond else inside
        strips = [
            (-self.overhang, 0, q * (c2 - 0.7 * is_across - under)),
            (0, reach, q * (c2 - inside)),
            (reach, self.width, q * (c3 - inside)),
            (self.width, self.width + self.overhang, q * (c3 - under)),
        ]
        return (q * (c1 - inside), q * (inside - c4)), max(push, 0) if is_across else push, strips

    def along_ridge(self, name, gamma):
        roof, end = self.seismic_weights()
        area = self.width * (self.height + self.rise) / 2
        if "along" in name:
            corners = self.a * self.height + self.a**2 * self.pitch / 12
            return gamma["W"] * self.q * (0.69 * (area - corners) + 1.04 * corners)
        weight = (roof + self.siding * self.height) * self.length + 2 * roof * self.rake + len(self.walls) * end
        return gamma["W"] * 16 * area * ("minimum" in name) + gamma["E"] * C_S * weight

    def solve(self, name):
        """What the building and each post, by its distance from the left sidewall, must show in one combination."""
        terms = re.findall(r"([\d.]*)(D|W|E|Lr|S)", name.split()[0])
        gamma = dict.fromkeys(("W", "E", "Lr", "S"), 0.0) | {symbol: float(factor or 1) for factor, symbol in terms}
        dead = gamma["D"] + gamma["E"] * 0.2 * S_DS * (1 if gamma["D"] == 1 else -1)
        mirrored, height = "from right" in name, self.height
        (walls, push, wind), (end_walls, end_push, end_wind) = (self.lateral(name, gamma, zone) for zone in ("", "E"))
        order = [self.width, 0] if mirrored else [0, self.width]
        fixed = dict(zip([0, self.width], self.fixed, strict=True))
        w = {x: self.along_length(walls[i], end_walls[i]) for i, x in enumerate(order)}
        k = {x: 3 * POST_EI / height**3 * fixed.get(x, False) for x in self.supports}
        roof_loads = self.along_length(push, end_push, end_push)
        rake_wind = self.lateral(name, gamma, "E", beyond=True)[2]
        eave = roof_loads + sum(w[x] * height * (3 / 8 if fixed[x] else 1 / 2) for x in order)
        own = gamma["E"] * C_S * self.seismic_weights()[1]
        eave[list(self.walls)] += own

        springs = np.array([12 * self.walls[i][0] if i in self.walls else sum(k.values()) for i in range(len(eave))])
        matrix, roof_modulus = np.diag(springs.astype(float)), 2190 * cos(atan(self.pitch / 12))
        for i, bay in enumerate(self.bays):
            tie = 12 * (roof_modulus + self.ceiling_modulus) * self.width / bay
            matrix[i : i + 2, i : i + 2] += [[tie, -tie], [-tie, tie]]
        sway = np.linalg.solve(matrix, eave)
        held = springs * sway
        restraint = (eave - held) * roof_modulus / (roof_modulus + self.ceiling_modulus)
        couple = (roof_loads - restraint) * self.rise / 2 / self.width
        solid = {i: self.width - openings for i, (_, openings) in self.walls.items()}
        along = self.along_ridge(name, gamma)

        whole = [(-self.overhang, self.width + self.overhang, dead * self.dead + gamma["Lr"] * self.roof_live())]
        gravity = whole + [(a, b, gamma["S"] * p) for a, b, p in self.snow_strips("unbalanced" in name)]
        middle, end, rake = (self.reactions(gravity + strips, mirrored) for strips in (wind, end_wind, rake_wind))
        patterns = [self.reactions(self.snow_strips(u), m) for u, m in ((False, False), (True, False), (True, True))]
        weight = self.reactions(gravity, mirrored)
        leaning = sum(max(weight[x], middle[x]) for x in self.supports) / height + dead * self.siding
        further = np.linalg.solve(matrix - np.diag(leaning * self.strips), eave)
        leaned = further if abs(further).max() > 1.1 * abs(sway).max() else sway
        worst = np.sign(held) * np.maximum(abs(held), abs(springs * leaned))
        tipping = np.array([worst[i] * height / solid[i] if i in solid else 0 for i in range(len(eave))])
        posts = {}
        for x in self.supports:
            sign, outer = {order[0]: -1, order[1]: 1}.get(x, 0), x in order
            truss = self.along_length(middle[x], end[x], rake[x]) + sign * couple
            base = truss + outer * dead * self.siding * height * self.strips + sign * tipping
            worse = max(pattern[x] for pattern in patterns) - patterns[0][x]
            extra = gamma["S"] * worse * (self.strips + self.rakes).max() * bool(gamma["W"] or gamma["E"])
            sidewall = outer * along / 2 / (self.length - self.side_openings) * height
            load = w.get(x, 0 * eave)
            top = load * height * (3 / 8 if fixed.get(x) else 1 / 2) - k[x] * leaned
            down = np.linspace(0, height, 2001)[:, None]
            moments = top * down - load * down**2 / 2
            posts[x] = {
                "P_top": max(0, truss.max() + extra),
                "T_top": max(0, -truss.min()),
                "P_base": base.max() + extra + sidewall + dead * POST_WEIGHT * height,
                "T_base": max(0, sidewall - base.min()),
                "V_top": abs(top).max(),
                "V_base": abs(load * height - top).max(),
                "V": max(abs(top).max(), abs(load * height - top).max()),
                "M_ground": abs(moments[-1]).max(),
                "M": abs(moments).max(),
            }
            lifts = gamma["D"] < 1 and posts[x]["T_base"] > 0
            posts[x]["P"] = -posts[x]["T_base"] if lifts else posts[x]["P_base"]

        def total(strips):
            return sum((b - a) * p for a, b, p in strips)

        on_roof = self.along_length(*(total(gravity + strips) for strips in (wind, end_wind, rake_wind))).sum()
        frames = [i for i in range(len(eave)) if i not in self.walls]
        per_foot = [p + sum(q * height * (3 / 8 if fixed[x] else 1 / 2) for q, x in zip(qs, order, strict=True))
                    for p, qs in ((push, walls), (end_push, end_walls))]  # fmt: skip
        plan_moment = per_foot[0] * self.length**2 / 8 + (per_foot[1] - per_foot[0]) * (2 * self.a) ** 2 / 2
        building = {
            "R": per_foot[0] * max(self.bays),
            "Delta": 12 * abs(sway).max(),
            "V_h": abs(np.cumsum(eave - held)).max(),
            "V_along": along,
            "M_plan": abs(plan_moment),
            "P_received": on_roof + 2 * dead * self.siding * height * self.length,
            "H_received": roof_loads.sum() + height * sum(load.sum() for load in w.values()) + len(self.walls) * own,
        }
        critical = max(frames, key=lambda i: abs(sway[i]))
        return building | {"Q": (eave - held)[critical]}, posts, held
