"""Figures of the screens beside API 653, which are the project's own estimates and no part of the standard."""

from api653.inspection import Inspection
from common.geometry import Geometry
from common.seismic_screens import outside_pressure, wind_uplift


class Screening:
    def __init__(self, tank):
        self.tank = tank

    @property
    def p_scr(self):
        """With the least uniform pressure that EN 1993-1-6:2007, Annex D, takes as equivalent to the wind."""
        return outside_pressure(self.tank, share_of_wind=0.65)

    @property
    def U_c(self):
        """The wind without a factor, and the 0.4 of the design pressure that API 650, 5.11.2, takes with it."""
        return wind_uplift(self.tank) + 0.4 * self.tank.get("design.pressure", 0.0) * Geometry(self.tank).plan_area

    @property
    def course_thickness(self):
        return Inspection(self.tank).course_thickness


def derive(tank, edition):
    return Screening(tank)
