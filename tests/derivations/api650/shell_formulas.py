"""The one-foot method (API 650, 5.6.3) and the variable design point (5.6.4), without the corrosion allowance.

After Ö. Zeybek, Design of cylindrical steel liquid tanks with stepped walls using One-foot method (2021), eqs. 1 to 5,
and for the upper courses and the US constants after public calculations.
"""

import math
from typing import NamedTuple

from harness.units import FOOT, INCH, MM, MPA, PSI


class Equations(NamedTuple):
    """The units that a set of equations is written in, and its constants."""

    length: float
    plate: float
    stress: float
    hoop: float
    one_foot: float
    bottom_relief: float


SI = Equations(length=1.0, plate=MM, stress=MPA, hoop=4.9, one_foot=0.3, bottom_relief=0.0696)
US = Equations(length=FOOT, plate=INCH, stress=PSI, hoop=2.6, one_foot=FOOT, bottom_relief=0.463)


class Filling:
    """A tank under one liquid, with the head at the bottom of each course and each course's allowable stress."""

    def __init__(self, equations, diameter, gravity, heads, stresses):
        self.equations = equations
        self.diameter = diameter
        self.radius = diameter / 2
        self.gravity = gravity
        self.heads = heads
        self.stresses = stresses

    def by_one_foot(self):
        return [self._one_foot(head, stress) for head, stress in zip(self.heads, self.stresses)]

    def by_variable_point(self, first_course_height):
        plates = [self._bottom_course(self.heads[0], self.stresses[0])]
        for head, stress in zip(self.heads[1:], self.stresses[1:]):
            plate = self._upper_course(plates[-1], head, stress)
            plates.append(self._second_course(plates[0], plate, first_course_height) if len(plates) == 1 else plate)
        return plates

    def _membrane(self, head, stress):
        """t = 4.9 D H G / S, or 2.6 D H G / S."""
        units = self.equations
        D, H, S = self.diameter / units.length, max(head, 0.0) / units.length, stress / units.stress
        return units.hoop * D * H * self.gravity / S * units.plate

    def _one_foot(self, head, stress):
        return self._membrane(head - self.equations.one_foot, stress)

    def _bottom_course(self, head, stress):
        """5.6.4.4. It need not exceed the one-foot thickness."""
        units = self.equations
        D, H, S = self.diameter / units.length, head / units.length, stress / units.stress
        factor = 1.06 - units.bottom_relief * D / H * math.sqrt(H * self.gravity / S)
        return min(factor * self._membrane(head, stress), self._one_foot(head, stress))

    def _second_course(self, first, as_upper_course, first_course_height):
        """5.6.4.5."""
        ratio = first_course_height / math.sqrt(self.radius * first)
        if ratio <= 1.375:
            return first
        if ratio >= 2.625:
            return as_upper_course
        return as_upper_course + (first - as_upper_course) * (2.1 - ratio / 1.25)

    def _upper_course(self, below, head, stress):
        """5.6.4.6 to 5.6.4.8, repeated until the thickness stands still."""
        plate = self._one_foot(head, stress)
        if plate == 0:
            return self._membrane(head, stress)
        for _ in range(200):
            previous, plate = plate, self._membrane(head - self._design_point(plate, below, head), stress)
            if math.isclose(plate, previous, rel_tol=1e-10):
                return plate
        raise ArithmeticError("the design point does not settle")

    def _design_point(self, plate, below, head):
        """In one unit of length, the printed 320 and 1000 (3.84 and 12) are 0.32 and 1."""
        K = below / plate
        C = math.sqrt(K) * (K - 1) / (1 + K**1.5)
        bending_length = math.sqrt(self.radius * plate)
        return min(0.61 * bending_length + 0.32 * C * head, C * head, 1.22 * bending_length)
