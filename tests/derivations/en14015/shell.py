"""EN 14015:2004, 6.1, 9.1 and 9.2: the thickness of the shell.

The stresses are from public calculations; the equation and both tables from a tank builder's open-source estimator.
The equation is written as membrane theory, with 9.80665 where the standard rounds to 9.8.
"""

import math

from common.wall import Wall
from harness.units import G, MM, MPA

MBAR = 100.0
GREATEST_STRESS = 260 * MPA

# Table 16: the diameter in m below which each thickness in mm holds.
LEAST_THICKNESSES = ((15, 5), (30, 6), (60, 8), (90, 10), (math.inf, 12))
# In mm. Any other steel has the standard's ceiling of 40 mm.
GREATEST_THICKNESSES = {
    "S355JR": 10, "S235JR": 12, "S275JR": 12, "S355J0": 15, "S235J0": 30, "S275J0": 30, "P265GH": 30,
}


class Shell(Wall):
    def allowable(self, share, key):
        caps = self.of_courses(key, math.inf)
        return [min(share * f_y, GREATEST_STRESS, cap) for f_y, cap in zip(self.yield_strengths, caps)]

    @property
    def design_stress(self):
        return self.allowable(2 / 3, "design_stress")

    @property
    def test_stress(self):
        return self.allowable(3 / 4, "test_stress")

    @property
    def design_pressure(self):
        return self.gas_pressure if self.gas_pressure >= 10 * MBAR else 0.0

    @property
    def test_pressure(self):
        standard = 1.1 * self.gas_pressure if self.gas_pressure > 10 * MBAR else self.gas_pressure
        return max(standard, self.tank.get("design.test_pressure", 0.0))

    @property
    def filling_level(self):
        return max(self.tank.get("contents.overflow_level", self.height), self.tank.get("contents.level", 0.0))

    @property
    def design_head(self):
        return self.depths_below(self.filling_level)

    @property
    def test_head(self):
        return self.depths_below(max(self.filling_level, self.tank.get("contents.test_level", 0.0)))

    def membrane_thicknesses(self, weight, heads, pressure, stresses):
        """At 0.3 m above the seam, unless the course below needs no more thickness and so gives no support."""
        needs = [(head - 0.3) / stress for head, stress in zip(heads, stresses)]
        points = [0.3 if i == 0 or needs[i - 1] > needs[i] else 0.0 for i in self.indices]
        return [
            (weight * max(0.0, head - point) + pressure) * self.radius / stress
            for head, point, stress in zip(heads, points, stresses)
        ]

    @property
    def product_thickness(self):
        return self.membrane_thicknesses(self.liquid_weight, self.design_head, self.design_pressure, self.design_stress)

    @property
    def design_thickness(self):
        return [needed + allowance for needed, allowance in zip(self.product_thickness, self.allowances)]

    @property
    def test_thickness(self):
        return self.membrane_thicknesses(1000 * G, self.test_head, self.test_pressure, self.test_stress)

    @property
    def minimum_thickness(self):
        standard = next(thickness for below, thickness in LEAST_THICKNESSES if self.diameter < below) * MM
        return [max(standard, self.tank.get("design.minimum_shell_thickness", 0.0))] * len(self.courses)

    @property
    def maximum_thickness(self):
        def grade_of(node):
            return node.get("subgrade", node.get("material"))

        grades = [grade_of(course) or grade_of(self.tank["shell"]) for course in self.courses]
        return [GREATEST_THICKNESSES.get(grade, 40) * MM for grade in grades]

    @property
    def cases(self):
        thicknesses = zip(self.design_thickness, self.test_thickness, self.minimum_thickness)
        return [dict(zip(("design", "test", "minimum"), course)) for course in thicknesses]

    @property
    def required_thickness(self):
        return [max(course.values()) for course in self.cases]

    @property
    def governing_case(self):
        return [max(course, key=course.get) for course in self.cases]

    @property
    def design_condition(self):
        return at_least(self.thicknesses, self.product_thickness)

    @property
    def test_condition(self):
        plates = [course.get("measured_thickness", course["thickness"]) for course in self.courses]
        return at_least(map(min, plates, self.nominal_thicknesses), self.test_thickness)

    @property
    def minimum_plate(self):
        return at_least(self.nominal_thicknesses, self.minimum_thickness)

    @property
    def maximum_plate(self):
        return at_least(self.maximum_thickness, self.nominal_thicknesses)

    @property
    def courses_taper(self):
        return at_least(self.nominal_thicknesses, self.nominal_thicknesses[1:])


def at_least(values, limits):
    return [value >= limit for value, limit in zip(values, limits)]


def derive(tank, edition):
    return Shell(tank)
