"""Earthquake forces by EN 14015:2004, Annex G.

Follows section 4.1 of L. A. Zdravkov's paper on two steel tanks under seismic influence, whose numbers the equations
carry. The branch beyond 4.5 s is from public calculations.
"""

from common.seismic_liquid import RigidTank
from harness.units import G

SOIL_COEFFICIENTS = {"S1": 1.0, "S2": 1.2, "S3": 1.5, "S4": 2.0}

# Eq. 1 divides kilograms by 102 to get kilonewtons.
NEWTONS_PER_KILOGRAM = 1000 / 102


class Seismic(RigidTank):
    @property
    def impulsive_coefficient(self):
        return self.tank["site.seismic.ground_acceleration"]

    @property
    def soil_coefficient(self):
        """Table 3, or the stated coefficient where that is greater."""
        profile = self.tank.get("site.seismic.soil_profile")
        if profile is None:
            return self.tank["site.seismic.soil_coefficient"]
        return max(SOIL_COEFFICIENTS[profile], self.tank.get("site.seismic.soil_coefficient", 0.0))

    @property
    def convective_coefficient(self):
        """Eq. 6."""
        period = self.convective_period
        response = 1.25 / period if period <= 4.5 else 5.625 / period**2
        return self.impulsive_coefficient * self.soil_coefficient * response

    def _summed(self, impulsive, convective):
        return self.impulsive_coefficient * impulsive + self.convective_coefficient * convective

    @property
    def base_shear(self):
        """Eq. 9, without the lever arms that it repeats from eq. 1."""
        return NEWTONS_PER_KILOGRAM * self._summed(self.mass_with_wall, self.convective_mass)

    @property
    def overturning_moment(self):
        """Eq. 1."""
        return NEWTONS_PER_KILOGRAM * self._summed(*self.mass_moments(below_base=False))

    @property
    def moment_below_base(self):
        """Eq. 1 with API 650's heights for a slab."""
        # Taken from the rule: standard gravity in place of eq. 1's divisor 102, which gives 0.03% more.
        return G * self._summed(*self.mass_moments(below_base=True))


def derive(tank, edition):
    return Seismic(tank)
