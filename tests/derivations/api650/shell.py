"""Thickness of the shell by API 650, 11th to 13th editions: clause 5.6, with the head that Annex F adds (F.1, F.2).

After Ö. Zeybek, Design of cylindrical steel liquid tanks with stepped walls using One-foot method (2021), section 2,
and public calculations.
"""

import math

from api650 import shell_formulas, shell_steels
from api650.shell_bending import Wall
from api650.shell_bottom import Bottom, at_least
from common.model import WATER_DENSITY, Model
from harness.units import FOOT, INCH, KPA, MM, G


def derive(tank, edition):
    return Shell(tank, int(edition))


class Shell(Bottom, Model):
    def __init__(self, tank, edition):
        super().__init__(tank)
        self.edition = edition
        self.pressure = tank.get("design.pressure", 0.0)

    # Steel

    @property
    def design_stress(self):
        return [shell_steels.allowable_stress(self.tank, course, "design_stress") for course in self.courses]

    @property
    def test_stress(self):
        return [shell_steels.allowable_stress(self.tank, course, "test_stress") for course in self.courses]

    @property
    def greatest_steel_thickness(self):
        return [shell_steels.thickest_plate(name, self.uses_us_equations) for name in self.of_courses("material")]

    # Pressure and heads

    @property
    def weight_against_pressure(self):
        return self.shell_mass * G + (self.roof_weight or 0.0)

    @property
    def pressure_class(self):
        if self.pressure * self.plan_area <= self.weight_against_pressure:
            return "F.1.2"
        return "not known" if self.roof_weight is None else "F.1.3"

    @property
    def test_pressure(self):
        """A tank of F.1.3 is tested at 1.25 P. So is one that may be anchored, if its roof is not weighed."""
        may_lift = self.pressure_class == "not known" and self.tank.get("design.anchored", True)
        factor = 1.25 if self.pressure_class == "F.1.3" or may_lift else 1.0
        return max(factor * self.pressure, self.tank.get("design.test_pressure", 0.0))

    @property
    def pressure_adds_head(self):
        """The 11th edition adds it for a tank of F.1.3, and later ones from 1 kPa."""
        if self.edition < 2013 and self.roof_weight is not None:
            return self.pressure_class == "F.1.3"
        return self.pressure >= 1 * KPA

    @property
    def test_water_level(self):
        return max(self.tank["contents.level"], self.tank.get("contents.test_level", 0.0))

    @property
    def product_surface(self):
        """The level of product that stands for the liquid and the pressure above it."""
        head = self.pressure / KPA / (9.8 * self.specific_gravity) if self.pressure_adds_head else 0.0
        return self.tank["contents.level"] + head

    @property
    def water_surface(self):
        counts = self.pressure_adds_head or self.tank.get("design.test_pressure", 0.0) >= 1 * KPA
        return self.test_water_level + (self.test_pressure / KPA / 9.8 if counts else 0.0)

    def heads_under(self, surface):
        return [max(surface - bottom, 0.0) for bottom in self.bottoms]

    @property
    def design_head(self):
        return self.heads_under(self.product_surface)

    @property
    def test_head(self):
        return self.heads_under(self.water_surface)

    # Method

    @property
    def bending_length(self):
        """5.6.4.1: √(500 D t) in mm is √(r t)."""
        return math.sqrt(self.radius * self.corroded_thickness[0])

    @property
    def method(self):
        chosen = self.tank.get("options.shell_method", "automatic")
        if chosen != "automatic":
            return chosen
        if at_least(200 * FOOT if self.uses_us_equations else 61.0, self.diameter):
            return "one-foot"
        return "variable-point" if self.bending_length / self.tank["contents.level"] <= 1 / 6 else "linear-analysis"

    def wall_under(self, gravity, surface):
        return Wall(self, self.tank.get("shell.poisson_ratio", 0.3), gravity * WATER_DENSITY * G, surface)

    @property
    def analysed_design_stress(self):
        return self.wall_under(self.specific_gravity, self.product_surface).hoop_stresses(self.corroded_thickness)

    @property
    def analysed_test_stress(self):
        return self.wall_under(1.0, self.water_surface).hoop_stresses(self.nominal_thicknesses)

    def thickness_for(self, gravity, surface, stresses, given_plates, least_plates):
        """What one liquid needs of each course, without the corrosion allowance."""
        if self.method == "linear-analysis":
            return _by_analysis(self.wall_under(gravity, surface), stresses, given_plates, least_plates)
        equations = shell_formulas.US if self.uses_us_equations else shell_formulas.SI
        filling = shell_formulas.Filling(equations, self.diameter, gravity, self.heads_under(surface), stresses)
        return filling.by_one_foot() if self.method == "one-foot" else filling.by_variable_point(self.heights[0])

    # Thicknesses

    @property
    def design_thickness(self):
        least = [minimum - allowance for minimum, allowance in zip(self.minimum_thickness, self.allowances)]
        needed = self.thickness_for(
            self.specific_gravity, self.product_surface, self.design_stress, self.corroded_thickness, least
        )
        return [plate + allowance for plate, allowance in zip(needed, self.allowances)]

    @property
    def test_thickness(self):
        return self.thickness_for(
            1.0, self.water_surface, self.test_stress, self.nominal_thicknesses, self.minimum_thickness
        )

    @property
    def minimum_thickness(self):
        """5.6.1.1, with its note on the lowest course of a small tank."""
        if self.uses_us_equations:
            feet = round(self.diameter / FOOT, 6)
            plate = (3 / 16 if feet < 50 else 1 / 4 if feet < 120 else 5 / 16 if feet <= 200 else 3 / 8) * INCH
            lowest = INCH / 4 if 10.5 < feet < 50 else plate
        else:
            metres = self.diameter
            plate = (5 if metres < 15 else 6 if metres < 36 else 8 if metres <= 60 else 10) * MM
            lowest = 6 * MM if 3.2 < metres < 15 else plate
        return [lowest] + [plate] * (len(self.courses) - 1)

    @property
    def cases(self):
        needs = zip(self.design_thickness, self.test_thickness, self.minimum_thickness)
        return [dict(zip(("design", "test", "minimum"), of_course)) for of_course in needs]

    @property
    def required_thickness(self):
        return [max(case.values()) for case in self.cases]

    @property
    def governing_case(self):
        return [max(case, key=case.get) for case in self.cases]

    # Checks

    @property
    def design_condition(self):
        needs = zip(self.corroded_thickness, self.design_thickness, self.allowances)
        return [at_least(left, needed - allowance) for left, needed, allowance in needs]

    @property
    def test_condition(self):
        present = [min(course["thickness"], course.get("measured_thickness", math.inf)) for course in self.courses]
        return list(map(at_least, present, self.test_thickness))

    @property
    def minimum_plate(self):
        return list(map(at_least, self.nominal_thicknesses, self.minimum_thickness))

    @property
    def maximum_plate(self):
        thickest = shell_steels.thickest_plate(None, self.uses_us_equations)
        return [at_least(thickest, plate) for plate in self.nominal_thicknesses]

    @property
    def maximum_plate_of_steel(self):
        return list(map(at_least, self.greatest_steel_thickness, self.nominal_thicknesses))

    @property
    def courses_taper(self):
        return list(map(at_least, self.nominal_thicknesses, self.nominal_thicknesses[1:]))


def _by_analysis(wall, allowable_stresses, given_plates, least_plates):
    """Those of the sized wall, except that a course which is overstressed as given needs more than it has."""
    sized = wall.sized_thicknesses(allowable_stresses, least_plates)
    uses = [stress / allowed for stress, allowed in zip(wall.hoop_stresses(given_plates), allowable_stresses)]
    return [max(needed, given * use) if use > 1 else needed for needed, given, use in zip(sized, given_plates, uses)]
