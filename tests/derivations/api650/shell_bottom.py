"""The bottom and annular plates of API 650: clauses 5.4.1 and 5.5 and table 5.1a, as public calculations give them."""

import math

from harness.units import INCH, MM, MPA

# Table 5.1a: the annular plate in mm, by the lowest course's thickness in mm and its stress in MPa.
STRESS_COLUMNS = (190, 210, 220, 250)
ANNULAR_PLATES = {
    19: (6, 6, 7, 9),
    25: (6, 7, 10, 11),
    32: (6, 9, 12, 14),
    40: (8, 11, 14, 17),
    45: (9, 13, 16, 19),
}


def at_least(provided, required):
    """A size that equals its limit meets it, whatever the conversion of units has rounded."""
    return provided >= required * (1 - 1e-9)


def tabulated_annular_plate(course, stress):
    row = next(plates for thickest, plates in ANNULAR_PLATES.items() if at_least(thickest * MM, course))
    return next(plate for plate, greatest in zip(row, STRESS_COLUMNS) if at_least(greatest * MPA, stress)) * MM


class Bottom:
    """The part of `shell.Shell` that concerns the bottom."""

    @property
    def bottom_allowance(self):
        return self.tank.get("bottom.corrosion_allowance", 0.0)

    @property
    def least_bottom_thickness(self):
        return 0.236 * INCH if self.uses_us_equations else 6 * MM

    @property
    def minimum_bottom_plate(self):
        return at_least(self.tank["bottom.thickness"] - self.bottom_allowance, self.least_bottom_thickness)

    @property
    def minimum_annular_plate(self):
        return at_least(self.tank["bottom.annular_thickness"] - self.bottom_allowance, self.least_bottom_thickness)

    @property
    def first_course_design_stress(self):
        return (self.design_thickness[0] - self.allowances[0]) / self.corroded_thickness[0] * self.design_stress[0]

    @property
    def first_course_test_stress(self):
        return self.test_thickness[0] / self.nominal_thicknesses[0] * self.test_stress[0]

    @property
    def annular_plate_needed(self):
        """5.5.1: where the lowest course works above the stresses of A36."""
        return self.first_course_design_stress > 160 * MPA or self.first_course_test_stress > 171 * MPA

    @property
    def annular_thickness_required(self):
        """5.5.3. In the 11th edition the greater stress chooses the column for both conditions."""
        product_stress, test_stress = self.first_course_design_stress, self.first_course_test_stress
        if self.edition < 2013:
            product_stress = test_stress = max(product_stress, test_stress)
        return max(
            tabulated_annular_plate(self.corroded_thickness[0], product_stress) + self.bottom_allowance,
            tabulated_annular_plate(self.nominal_thicknesses[0], test_stress),
        )

    @property
    def annular_thickness(self):
        return at_least(self.tank["bottom.annular_thickness"], self.annular_thickness_required)

    @property
    def annular_lift_length(self):
        """5.5.2. The later form, from general knowledge, is the strip that a plastic hinge at each end lifts."""
        plate = self.tank["bottom.annular_thickness"]
        water_head = self.tank["contents.level"] * self.specific_gravity
        if self.edition < 2013:
            return 215 * plate / math.sqrt(water_head)
        yield_strength = max(self.tank["bottom.yield_strength"], 227 * MPA)
        return 2 * plate * math.sqrt(yield_strength / (2 * 9810 * water_head))

    @property
    def annular_width_required(self):
        return max(self.annular_lift_length, 24 * INCH if self.uses_us_equations else 600 * MM)

    @property
    def annular_width(self):
        return at_least(self.tank["bottom.annular_width"], self.annular_width_required)
