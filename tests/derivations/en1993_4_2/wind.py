"""EN 1993-4-2:2007: the simplified check of the shell under wind and vacuum.

Zdravkov, Check of shell of cylindrical aboveground steel tanks for loss of stability, eqs. 21 to 24. The fifth root of
eq. 21 is a misprint of a square root.
"""

from common.empty_tank_loads import EmptyTankLoads
from common.transformed_shell import TransformedShell


class Wind(TransformedShell, EmptyTankLoads):
    def course_axial_factor(self, stress, thickness):
        slenderness = self.radius / thickness
        used = 2.67 * stress / self.modulus * slenderness * (1 + slenderness**0.72 / 54)
        return max(0.0, 1 - used**1.25) ** 0.8

    @property
    def axial_factor(self):
        return min(map(self.course_axial_factor, self.axial_stress, self.thicknesses))

    @property
    def max_unstiffened_height(self):
        thinness = self.least_thickness / self.radius
        return 0.46 * self.modulus / self.external_pressure * thinness**2.5 * self.axial_factor * self.radius


def derive(tank, edition):
    return Wind(tank)
