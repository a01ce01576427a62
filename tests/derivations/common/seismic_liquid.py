"""The liquid in a shaken tank as an impulsive and a convective mass.

Equation numbers are those of L. A. Zdravkov, Analytical research of the behavior of steel tanks with volume
V = 500 m³ and V = 2000 m³ during the seismic influence. The heights for a slab are those of API 650, E.6.1, as public
calculations give them.
"""

from math import cosh, sinh, sqrt, tanh

from common.seismic_tables import modes_at
from common.seismic_weights import Weights


class ShakenTank(Weights):
    """What the standards share. Each adds the masses and heights of the two modes, and the period of sloshing."""

    # Taken from the rule: the report draws the spectrum at 121 points, up to 1.25 times the period of sloshing.
    point = 121

    @property
    def spectrum_range(self):
        return 1.25 * self.convective_period

    @property
    def modes(self):
        return modes_at(self.level / self.radius)

    @property
    def equivalent_thickness(self):
        """The mean over the wetted wall, weighted by the depth of the liquid."""
        depths_at_top = [max(self.level - top, 0.0) for top in self.tops]
        shares = [(lower**2 - upper**2) / self.level**2 for lower, upper in zip(self.depths, depths_at_top)]
        return sum(share * thickness for share, thickness in zip(shares, self.stability_thicknesses))

    @property
    def impulsive_period(self):
        """Eq. 25, with the depth outside the root, where its dimensions put it."""
        stiffness = self.tank["shell.elastic_modulus"] * self.equivalent_thickness / self.radius
        return self.modes.C_i * self.level * sqrt(self.liquid_density / stiffness)

    @property
    def mass_with_wall(self):
        return self.impulsive_mass + self.shell_mass + self.roof_mass

    def mass_moments(self, below_base):
        """Mass times height of all that moves with the wall, and of what sloshes."""
        impulsive = self.impulsive_height_below_base if below_base else self.impulsive_height
        convective = self.convective_height_below_base if below_base else self.convective_height
        steel = self.shell_mass * self.shell_centroid + self.roof_mass * self.roof_centroid
        return self.impulsive_mass * impulsive + steel, self.convective_mass * convective


class RigidTank(ShakenTank):
    """Housner's model, as API 650 and EN 14015 have it."""

    @property
    def aspect(self):
        return self.diameter / self.level

    @property
    def is_broad(self):
        return self.aspect >= 1.333

    @property
    def impulsive_mass(self):
        """Eqs. 2 and 3."""
        u = 0.866 * self.aspect
        return self.liquid_mass * (tanh(u) / u if self.is_broad else 1 - 0.218 * self.aspect)

    @property
    def convective_mass(self):
        """Eq. 4."""
        return self.liquid_mass * 0.23 * self.aspect * tanh(3.67 / self.aspect)

    @property
    def impulsive_height(self):
        """Eqs. 11 and 12."""
        return self.level * (0.375 if self.is_broad else 0.5 - 0.094 * self.aspect)

    @property
    def convective_height(self):
        """Eq. 13."""
        x = 3.67 / self.aspect
        return self.level * (1 - (cosh(x) - 1) / (x * sinh(x)))

    @property
    def impulsive_height_below_base(self):
        u = 0.866 * self.aspect
        return self.level * (0.375 * (1 + 1.333 * (u / tanh(u) - 1)) if self.is_broad else 0.5 + 0.06 * self.aspect)

    @property
    def convective_height_below_base(self):
        x = 3.67 / self.aspect
        return self.level * (1 - (cosh(x) - 1.937) / (x * sinh(x)))

    @property
    def sloshing_coefficient(self):
        """Eq. 8."""
        return 0.578 / sqrt(tanh(3.68 / self.aspect))

    @property
    def convective_period(self):
        """Eq. 7."""
        return 1.8 * self.sloshing_coefficient * sqrt(self.diameter)
