"""Earthquake forces by the simplified procedure of EN 1998-4:2006, A.3.2.2, on the spectra of EN 1998-1, 3.2.2.

Follows section 4.3 of L. A. Zdravkov's paper on two steel tanks under seismic influence, whose numbers the equations
carry. The branches of the spectra that it does not use are from public calculations.
"""

from math import sqrt

from common.seismic_liquid import ShakenTank
from common.seismic_tables import ground_of
from harness.units import G

LOWER_BOUND_FACTOR = 0.2
ORDINARY_BEHAVIOUR_FACTOR = 1.5


class Spectra:
    def __init__(self, tank):
        self.ground = ground_of(tank)
        self.a_g = G * tank["site.seismic.ground_acceleration"]
        self.floor = LOWER_BOUND_FACTOR * self.a_g

    def _shape(self, period, start, plateau):
        S, T_B, T_C, T_D = self.ground
        if period < T_B:
            return self.a_g * S * (start + period / T_B * (plateau - start))
        return self.a_g * S * plateau * min(1, T_C / period, T_C * T_D / period**2)

    def elastic(self, period, damping):
        eta = max(sqrt(10 / (5 + 100 * damping)), 0.55)
        return self._shape(period, start=1, plateau=2.5 * eta)

    def design(self, period, q):
        """Eqs. 27 and 28."""
        acceleration = self._shape(period, start=2 / 3, plateau=2.5 / q)
        return max(acceleration, self.floor) if period > self.ground.T_C else acceleration


class Seismic(ShakenTank):
    @property
    def spectra(self):
        return Spectra(self.tank)

    @property
    def soil_factor(self):
        return self.spectra.ground.S

    @property
    def plateau_start(self):
        return self.spectra.ground.T_B

    @property
    def plateau_end(self):
        return self.spectra.ground.T_C

    @property
    def displacement_period(self):
        return self.spectra.ground.T_D

    @property
    def impulsive_mass(self):
        return self.modes.m_i * self.liquid_mass

    @property
    def convective_mass(self):
        return self.modes.m_c * self.liquid_mass

    @property
    def impulsive_height(self):
        return self.modes.h_i * self.level

    @property
    def convective_height(self):
        return self.modes.h_c * self.level

    @property
    def impulsive_height_below_base(self):
        return self.modes.h_i_below_base * self.level

    @property
    def convective_height_below_base(self):
        return self.modes.h_c_below_base * self.level

    @property
    def convective_period(self):
        """Eq. 26."""
        return self.modes.C_c * sqrt(self.radius)

    @property
    def behaviour_factor(self):
        return self.tank.get("site.seismic.behaviour_factor", ORDINARY_BEHAVIOUR_FACTOR)

    @property
    def impulsive_acceleration(self):
        return self.spectra.design(self.impulsive_period, self.behaviour_factor)

    @property
    def elastic_sloshing_acceleration(self):
        return self.spectra.elastic(self.convective_period, self.tank.get("site.seismic.convective_damping", 0.005))

    @property
    def convective_acceleration(self):
        return max(self.elastic_sloshing_acceleration, self.spectra.floor)

    def _summed(self, impulsive, convective):
        return self.impulsive_acceleration * impulsive + self.convective_acceleration * convective

    @property
    def base_shear(self):
        """Eq. 30."""
        return self._summed(self.mass_with_wall, self.convective_mass)

    @property
    def overturning_moment(self):
        """Eq. 29."""
        return self._summed(*self.mass_moments(below_base=False))

    @property
    def moment_below_base(self):
        return self._summed(*self.mass_moments(below_base=True))

    @property
    def wave_height(self):
        """Eq. 31."""
        return 0.84 * self.radius * self.elastic_sloshing_acceleration / G

    @property
    def freeboard(self):
        return self.level + self.wave_height <= self.height

    @property
    def behaviour_factor_conditions(self):
        return self.tank["design.uplift_and_sliding_designed_for"] and self.tank["design.plastic_strain_spread"]

    @property
    def behaviour_factor_limit(self):
        if not self.tank["design.anchored"]:
            return self.behaviour_factor <= 2
        return self.behaviour_factor <= (2.5 if self.tank.get("design.ductile_anchors") else ORDINARY_BEHAVIOUR_FACTOR)


def derive(tank, edition):
    return Seismic(tank)
