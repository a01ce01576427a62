"""Linear analysis of a stepped wall under liquid (API 650, 5.6.5), by the exact solution of edge bending.

After Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, chapter 15. Within a length of one thickness,
K w'''' + E t w / r² = p, with K = E t³ / 12 (1 − ν²). Under a linear pressure, w is the membrane displacement and four
damped waves. Young's modulus cancels from the stresses, so it is 1 here.
"""

import cmath
import math

WAVES = 4
SAMPLES = 40
DISPLACEMENT, SLOPE, MOMENT, SHEAR = range(4)
HELD_AT_BASE = {"fixed": (DISPLACEMENT, SLOPE), "pinned": (DISPLACEMENT, MOMENT)}


class Length:
    """A length of wall of one thickness, over which the pressure is linear."""

    def __init__(self, course, height, plate, radius, poisson_ratio, pressures):
        self.course = course
        self.height = height
        self.rigidity = plate**3 / (12 * (1 - poisson_ratio**2))
        self.root = complex(-1, 1) * (3 * (1 - poisson_ratio**2)) ** 0.25 / math.sqrt(radius * plate)
        below, above = (pressure * radius**2 / plate for pressure in pressures)
        self.membrane_start, self.membrane_slope = below, (above - below) / height

    def waves(self, x, order):
        """What each of the four waves adds to w, w', K w'' or K w'''. Two die away from each end."""
        scale = self.rigidity if order >= MOMENT else 1.0
        rising = scale * self.root**order * cmath.exp(self.root * x)
        falling = scale * (-self.root) ** order * cmath.exp(self.root * (self.height - x))
        return [rising.real, rising.imag, falling.real, falling.imag]

    def membrane(self, x, order):
        return [self.membrane_start + self.membrane_slope * x, self.membrane_slope, 0.0, 0.0][order]

    def greatest_displacement(self, amplitudes):
        def displacement(x):
            waves = self.waves(x, DISPLACEMENT)
            return abs(self.membrane(x, DISPLACEMENT) + sum(a * wave for a, wave in zip(amplitudes, waves)))

        start, end = 0.0, self.height
        for _ in range(2):
            step = (end - start) / SAMPLES
            peak = max((start + i * step for i in range(SAMPLES + 1)), key=displacement)
            start, end = max(peak - step, 0.0), min(peak + step, self.height)
        return displacement(peak)


class Wall:
    """The courses of a tank with a free top edge, under a liquid of the given weight by volume."""

    def __init__(self, geometry, poisson_ratio, liquid_weight, level):
        self.geometry = geometry
        self.poisson_ratio = poisson_ratio
        self.liquid_weight = liquid_weight
        self.level = level

    def hoop_stresses(self, plates):
        """The greatest of each course at its mid-surface, on the worse of a fixed and a pinned base."""
        lengths = list(self._lengths(plates))
        stresses = [0.0] * len(plates)
        for base in HELD_AT_BASE:
            amplitudes = _solve(_conditions(lengths, base))
            for i, length in enumerate(lengths):
                displacement = length.greatest_displacement(amplitudes[WAVES * i:WAVES * (i + 1)])
                stresses[length.course] = max(stresses[length.course], displacement / self.geometry.radius)
        return stresses

    def sized_thicknesses(self, allowable_stresses, least_plates):
        """What each course's hoop force needs, once every course is at its allowable stress or its least thickness."""
        plates = [
            max(self._pressure(bottom) * self.geometry.radius / allowed, least)
            for bottom, allowed, least in zip(self.geometry.bottoms, allowable_stresses, least_plates)
        ]
        for _ in range(500):
            stresses = self.hoop_stresses(plates)
            needed = [plate * stress / allowed for plate, stress, allowed in zip(plates, stresses, allowable_stresses)]
            previous, plates = plates, list(map(max, needed, least_plates))
            if all(math.isclose(old, new, rel_tol=1e-5) for old, new in zip(previous, plates)):
                return needed
        raise ArithmeticError("the sizing does not settle")

    def _pressure(self, elevation):
        return self.liquid_weight * max(self.level - elevation, 0.0)

    def _lengths(self, plates):
        """The courses, with the one that holds the liquid's surface cut in two there."""
        for course, (bottom, top, plate) in enumerate(zip(self.geometry.bottoms, self.geometry.tops, plates)):
            cuts = [bottom, self.level, top] if bottom + 1e-6 < self.level < top - 1e-6 else [bottom, top]
            for start, end in zip(cuts, cuts[1:]):
                pressures = self._pressure(start), self._pressure(end)
                yield Length(course, end - start, plate, self.geometry.radius, self.poisson_ratio, pressures)


def _conditions(lengths, base):
    """Rows of the equations for the waves' amplitudes, each with its right-hand side last."""

    def row(i, x, order):
        before, after = [0.0] * (WAVES * i), [0.0] * (WAVES * (len(lengths) - 1 - i))
        return [*before, *lengths[i].waves(x, order), *after, -lengths[i].membrane(x, order)]

    rows = [row(0, 0.0, order) for order in HELD_AT_BASE[base]]
    for i, lower in enumerate(lengths[:-1]):
        for order in (DISPLACEMENT, SLOPE, MOMENT, SHEAR):
            rows.append([a - b for a, b in zip(row(i, lower.height, order), row(i + 1, 0.0, order))])
    return rows + [row(len(lengths) - 1, lengths[-1].height, order) for order in (MOMENT, SHEAR)]


def _solve(rows):
    """Gaussian elimination with pivoting. Rows are scaled first, since moments and displacements differ in size."""
    scales = [max(map(abs, row[:-1])) for row in rows]
    rows = [[entry / scale for entry in row] for row, scale in zip(rows, scales)]
    size = len(rows)
    for i in range(size):
        pivot = max(range(i, size), key=lambda j: abs(rows[j][i]))
        rows[i], rows[pivot] = rows[pivot], rows[i]
        for j in range(i + 1, size):
            if factor := rows[j][i] / rows[i][i]:
                rows[j] = [a - factor * b for a, b in zip(rows[j], rows[i])]

    unknowns = [0.0] * size
    for i in reversed(range(size)):
        unknowns[i] = (rows[i][-1] - sum(rows[i][j] * unknowns[j] for j in range(i + 1, size))) / rows[i][i]
    return unknowns
