"""The screens that go with VNIIST-Diagnostika's method for dents."""

from common.screens import Screens
from vniist_dents.dents import Dents


class Screening(Screens, Dents):
    @property
    def U_c(self):
        """A tank that stands was designed for its wind, which therefore has no factor."""
        return self.wind_uplift + 0.4 * self.pressure_uplift

    @property
    def σ_c(self):
        return self.course_stress


def derive(tank, edition):
    return Screening(tank)
