"""Figures of the screens beside EN 1998-4:2006, which are the project's own estimates and no part of the standard."""

from common.seismic_screens import outside_pressure
from en1998_4.seismic import Seismic
from harness.units import G


class Screening:
    def __init__(self, tank):
        self.tank = tank

    @property
    def k_i(self):
        return Seismic(self.tank).impulsive_acceleration / G

    @property
    def p_scr(self):
        """The wind's greatest pressure is taken all round, as in API 650 and EN 14015."""
        return outside_pressure(self.tank, share_of_wind=1)


def derive(tank, edition):
    return Screening(tank)
