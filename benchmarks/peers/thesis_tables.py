"""The 98 optimisations of Tables 5.1 to 5.4, by nested Gauss quadrature in NumPy and an optimiser of SciPy.

Panels are split at every kink. The order is the least that gives each optimum to 1e-6. The cost has two local minima
and a cusp, so the search is a global one: differential evolution, polished. Prints the seconds, then the 98 least costs.
"""
import time

import numpy as np
from scipy.optimize import differential_evolution

PERIOD = 10.0
NODES, WEIGHTS = np.polynomial.legendre.leggauss(16)  # against 64 nodes, 16 miss by 9.9e-7 and 15 by 1.4e-6


def gauss(start, end):
    """Nodes and weights along a new last axis."""
    start, end = np.asarray(start)[..., None], np.asarray(end)[..., None]
    half = np.maximum(end - start, 0) / 2
    return start + half * (NODES + 1), half * WEIGHTS


def panels(start, kink, end):
    kink = np.clip(kink, start, end)
    pairs = zip(gauss(start, kink), gauss(kink, end))
    return (np.concatenate(np.broadcast_arrays(*pair), axis=-1) for pair in pairs)


class Bathtub:
    def __init__(self, base, early, c1, shape1, wear, c2, shape2):
        self.base, self.early, self.c1, self.shape1 = base, early, c1, shape1
        self.wear, self.c2, self.shape2 = wear, c2, shape2

    def young(self, age):
        return self.base + self.c1 * np.maximum(self.early - age, 0) ** (self.shape1 - 1)

    def young_survival(self, age):
        gone = self.early**self.shape1 - (self.early - age) ** self.shape1
        return np.exp(-self.base * age - self.c1 * gone / self.shape1)

    def old(self, worn):
        """The hazard past the early failures, at this much age beyond the start of wear-out."""
        return self.base + self.c2 * np.maximum(worn, 0) ** (self.shape2 - 1)


ONE = Bathtub(0.4, 4, 0.45, 3.3, 15, 0.35, 3.6)
TWO = Bathtub(0.15, 3, 0.6, 3.4, 6, 0.5, 3.1)


def first_zone(law, degree, power):
    """The first failure's time, its weight, the time at which the early failures end, and the minimal repairs until then."""
    t, w = gauss(0, law.early)
    grown = t + (1 - degree) * (law.early - t)
    s, v = gauss(t, grown)
    minimal = (v * s**power * law.young(law.early - (grown[:, None] - s))).sum(-1)
    return t, w * law.young(t) * law.young_survival(t), grown, minimal


def strategy_one(point, b1, b2, q):
    t, w, grown, minimal = first_zone(ONE, point[0], 2)
    later = lambda start: b1 * ONE.base * (PERIOD**3 - start**3) / 3
    claim = b1 * t**2 + point[0] ** q * b2 * (t - ONE.early) ** 2
    return w @ (claim + b1 * minimal + later(grown)) + ONE.young_survival(ONE.early) * later(ONE.early)


def strategy_two(point, b1, b2, q):
    early, late = point
    t, w, grown, minimal = first_zone(TWO, early, 1)
    cost = w @ (b1 * t + early**q * b2 * (TWO.early - t) + b1 * minimal)
    w = np.append(w, TWO.young_survival(TWO.early))
    grown = np.append(grown, TWO.early)
    useful = TWO.wear - TWO.early + np.append(early * (TWO.early - t), 0)
    x, v = panels(np.zeros_like(grown), useful, PERIOD - grown)
    worn = x - useful[:, None]
    density = TWO.old(worn) * np.exp(-TWO.base * x - TWO.c2 * np.maximum(worn, 0) ** TWO.shape2 / TWO.shape2)
    second = grown[:, None] + x
    wear_starts = second + useful[:, None] - (1 - late) * x
    s, u = gauss(np.maximum(second, wear_starts), PERIOD)
    rest = TWO.base * (PERIOD**2 - second**2) / 2 + (u * s * (TWO.old(s - wear_starts[..., None]) - TWO.base)).sum(-1)
    return cost + w @ (v * density * (b1 * (second + rest) + late**q * b2 * x)).sum(-1)


def least(cost, ranges, *constants):
    return differential_evolution(cost, [(0, 1)] * ranges, args=constants, tol=1e-6, seed=1).fun


start = time.perf_counter()
costs = [least(strategy_one, 1, b1, b2, q) for q in (1, 2) for b1 in (0.5, 1, 1.5, 2, 5) for b2 in (0.5, 1, 2.5, 5, 7.5)]
costs += [least(strategy_two, 2, b1, b2, q) for q in (0.5, 1) for b1 in (0.5, 1, 1.5, 2) for b2 in (3, 4, 5, 7, 10, 20)]
print(time.perf_counter() - start, *costs)
