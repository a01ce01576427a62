"""The plain geometry of a tank, with the defaults of docs/tank-file.md. Lists run from the lowest course up."""

import math
from itertools import accumulate


class Geometry:
    def __init__(self, tank):
        self.tank = tank
        self.diameter = tank["shell.diameter"]
        self.radius = self.diameter / 2
        self.plan_area = math.pi * self.radius**2
        self.courses = tank["shell.courses"]
        self.heights = [course["height"] for course in self.courses]
        self.tops = list(accumulate(self.heights))
        self.bottoms = [0.0, *self.tops[:-1]]
        self.height = self.tops[-1]

    def of_courses(self, key, default=None):
        """What each course gives, else what the shell gives for all."""
        return [course.get(key, self.tank.get(f"shell.{key}", default)) for course in self.courses]

    @property
    def nominal_thicknesses(self):
        return [course["thickness"] for course in self.courses]

    @property
    def allowances(self):
        return self.of_courses("corrosion_allowance", 0.0)

    @property
    def corroded_thicknesses(self):
        return [nominal - allowance for nominal, allowance in zip(self.nominal_thicknesses, self.allowances)]
