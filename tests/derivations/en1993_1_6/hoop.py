"""EN 1993-1-6:2007, Annex D: the elastic critical pressure of a bay, from public calculations.

The weighted smeared wall method stands in for the standard's charts for stepped walls.
"""

import math
from itertools import combinations
from typing import NamedTuple

from common.smeared_wall import smeared_thickness

TRIALS = 40
ANCHORED_BASE, FREE_TOP = 1.25, 0.6


class Buckle(NamedTuple):
    pressure: float
    length: float
    thickness: float
    end_factor: float


class Bay:
    def __init__(self, wall, bottom, top):
        self.wall, self.bottom, self.top = wall, bottom, top
        self.height = top - bottom
        self.courses = wall.courses_between(bottom, top)
        self.plates = [wall.thicknesses[i] for i in self.courses]

    def buckle(self, length, thickness, end_factor=1.0):
        """A cylinder of medium length."""
        radius = self.wall.radius
        omega = length / math.sqrt(radius * thickness)
        stress = 0.92 * self.wall.modulus * end_factor / omega * thickness / radius
        return Buckle(stress * thickness / radius, length, thickness, end_factor)

    def smeared_buckle(self, top, length):
        return self.buckle(length, smeared_thickness(self.wall, top, length))

    @property
    def hanging_buckle(self):
        return min(self.smeared_buckle(self.top, self.height * k / TRIALS) for k in range(1, TRIALS + 1))

    @property
    def thins_downward(self):
        return any(lower < upper for lower, upper in zip(self.plates, self.plates[1:]))

    @property
    def local_buckle(self):
        seams = [self.bottom, *(self.wall.tops[i] for i in self.courses[:-1]), self.top]
        return min(self.smeared_buckle(high, high - low) for low, high in combinations(seams, 2))

    @property
    def governing(self):
        if self.top == self.wall.height and not self.wall.top_edge:
            return self.buckle(self.height, min(self.plates), FREE_TOP)
        stepped = min(self.hanging_buckle, self.local_buckle) if self.thins_downward else self.hanging_buckle
        if self.bottom > 0 or not self.wall.anchored:
            return stepped
        # The wall is at least as strong as an anchored one of its least thickness.
        anchored = self.buckle(self.height, min(self.plates), ANCHORED_BASE)
        return stepped._replace(pressure=anchored.pressure, end_factor=ANCHORED_BASE) if anchored > stepped else stepped

    @property
    def wind_distribution_factor(self):
        """Of the uniform wall of the least thickness that has the same critical pressure."""
        slenderness = self.wall.radius / min(self.plates)
        end_factor_over_omega = self.governing.pressure * slenderness**2 / (0.92 * self.wall.modulus)
        return min(1.0, max(0.65, 0.46 * (1 + 0.1 * math.sqrt(end_factor_over_omega * slenderness))))
