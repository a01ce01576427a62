"""Shear, moments and the wave of API 650, Annex E: E.4.5.2, E.6.1 and E.7.2.

Follows eqs. 10, 21 and 22 of L. A. Zdravkov's paper on two steel tanks under seismic influence, and public
calculations.
"""

from collections import namedtuple
from math import hypot, sqrt

from api650.overturning_hold_down import uses_us_equations
from api650.seismic_spectrum import Spectrum
from common.seismic_liquid import RigidTank
from harness.units import FOOT, G

Edition = namedtuple("Edition", "vertical_share vertical_hoop_divisor wave_factor counts_operating_pressure")
EDITIONS = {
    "2007": Edition(0.14, 1.0, 0.5, False),
    "2013": Edition(0.47, 2.5, 0.5, False),
    "2020": Edition(0.47, 2.5, 0.42, True),
}


class Forces(RigidTank):
    def __init__(self, tank, edition, anchored):
        super().__init__(tank)
        self.edition = EDITIONS[edition]
        self.anchored = anchored
        self.spectrum = Spectrum(tank)
        self.us_equations = uses_us_equations(tank)

    @property
    def convective_period(self):
        if self.us_equations:
            return self.sloshing_coefficient * sqrt(self.diameter / FOOT)
        return super().convective_period

    @property
    def impulsive_coefficient(self):
        return self.spectrum.impulsive(self.anchored)

    @property
    def convective_coefficient(self):
        return self.spectrum.convective(self.convective_period, self.anchored)

    @property
    def vertical_coefficient(self):
        return self.tank.get("site.seismic.vertical_acceleration", self.edition.vertical_share * self.spectrum.S_DS)

    def _combined(self, impulsive, convective):
        return G * hypot(self.impulsive_coefficient * impulsive, self.convective_coefficient * convective)

    @property
    def base_shear(self):
        return self._combined(self.mass_with_wall + self.tank.get("bottom.mass", 0.0), self.convective_mass)

    @property
    def overturning_moment(self):
        return self._combined(*self.mass_moments(below_base=False))

    @property
    def moment_below_base(self):
        return self._combined(*self.mass_moments(below_base=True))

    @property
    def wave_height(self):
        return self.edition.wave_factor * self.diameter * self.spectrum.wave(self.convective_period)

    @property
    def required_freeboard(self):
        return self.wave_height * (1.0 if self.tank["site.seismic.use_group"] == "III" else 0.7)

    @property
    def freeboard(self):
        return self.height - self.level >= self.required_freeboard
