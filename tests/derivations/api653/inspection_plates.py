"""A whole course, and a corroded area within one, by API 653, 5th edition: 4.3.1.5, 4.3.2.1, 4.3.3.1 and 4.3.3.2.

Follows the public excerpt by PEMY Consulting, and public calculations. The formulas are in feet, inches and psi.
"""

import math

from api653 import inspection_stresses
from common.seismic_weights import WATER_DENSITY
from harness.units import FOOT, G, INCH, KPA, PSI

LEAST_THICKNESS = 0.1 * INCH
THINNEST_POINT_SHARE = 0.6


def head_of(pressure, gravity):
    """The standard has no term for pressure. As in API 650, F.2.1, it counts as head from 1 kPa on."""
    return pressure / (gravity * WATER_DENSITY * G) if pressure >= KPA else 0.0


class Plate:
    """What a course and an area share. `relief` is the foot that a whole course may take off the depth."""

    def _thickness_per_head(self, stress, gravity):
        return 2.6 * (self.shell.diameter / FOOT) * gravity / (stress / PSI * self.efficiency) * INCH / FOOT

    @property
    def minimum_thickness(self):
        gravity = self.shell.specific_gravity
        depth = max(self.shell.level - self.elevation - self.relief, 0.0)
        head = depth + head_of(self.tank.get("design.pressure", 0.0), gravity)
        return max(head * self._thickness_per_head(self.stress, gravity), LEAST_THICKNESS)

    def _level_on(self, thickness, stress, gravity, pressure):
        head = thickness / self._thickness_per_head(stress, gravity) - head_of(pressure, gravity)
        if thickness < LEAST_THICKNESS or head < 0:
            return self.elevation
        return self.elevation + self.relief + head

    @property
    def fill_height(self):
        thickness, pressure = self.thickness_after(self.allowance), self.tank.get("design.pressure", 0.0)
        return min(self._level_on(thickness, self.stress, self.shell.specific_gravity, pressure), self.shell.level)

    @property
    def test_height(self):
        pressure = max(self.tank.get("design.pressure", 0.0), self.tank.get("design.test_pressure", 0.0))
        return min(self._level_on(self.thickness_after(0.0), self.test_stress, 1.0, pressure), self.shell.height)

    @property
    def allowance(self):
        """The loss until the next survey, where that is known."""
        interval = self.tank.get("inspection.time_to_next")
        return self.fallback_allowance if interval is None or self.rate is None else self.rate * interval

    @property
    def lasts_until_next_survey(self):
        return self.thickness_after(self.allowance) >= self.minimum_thickness

    @property
    def remaining_life(self):
        """None for a plate that does not corrode."""
        return max(self.spare_thickness, 0.0) / self.rate if self.rate else None

    def _rate_between(self, earlier, now, time_key):
        time = self.tank.get(time_key)
        return None if earlier is None or time is None else max(earlier - now, 0.0) / time

    def _credited(self, stated_rate, measured_rates):
        """A stated rate is no less than the least that was measured, unless the file says why."""
        if self.tank.get("inspection.reason_for_lower_rates"):
            return stated_rate
        return max(stated_rate, min(measured_rates, default=0.0))


def _known(*values):
    return [value for value in values if value is not None]


class Course(Plate):
    relief = FOOT

    def __init__(self, shell, index):
        self.shell, self.tank, self.given = shell, shell.tank, shell.courses[index]
        self.elevation = shell.bottoms[index]
        self.fallback_allowance = shell.allowances[index]
        self.stress, self.test_stress = inspection_stresses.allowable_stresses(self.tank, index)
        self.efficiency = inspection_stresses.joint_efficiency(self.tank, self.given)
        self.nominal, self.measured = self.given["thickness"], self.given["measured_thickness"]

    def thickness_after(self, loss):
        return self.measured - loss

    @property
    def spare_thickness(self):
        return self.measured - self.minimum_thickness

    @property
    def rate(self):
        measured = _known(
            self._rate_between(self.nominal, self.measured, "inspection.age"),
            self._rate_between(self.given.get("previous_thickness"), self.measured, "inspection.time_since_previous"),
        )
        stated = self.given.get("corrosion_rate")
        return max(measured, default=None) if stated is None else self._credited(stated, measured)


class Area(Plate):
    relief = 0.0

    def __init__(self, given, courses):
        self.given, self.elevation = given, given["elevation"]
        self.course = [course for course in courses if course.elevation <= self.elevation][-1]
        self.shell, self.tank = self.course.shell, self.course.tank
        self.fallback_allowance = self.course.allowance
        self.stress, self.test_stress = self.course.stress, self.course.test_stress
        self.efficiency = given.get("joint_efficiency", self.course.efficiency)
        self.average, self.least = given["average_thickness"], given["least_thickness"]

    @property
    def critical_length(self):
        return min(3.7 * math.sqrt(self.shell.diameter / FOOT * self.least / INCH), 40) * INCH

    def thickness_after(self, loss):
        """The greatest t_min that both the average and the thinnest point then satisfy."""
        return min(self.average - loss, (self.least - loss) / THINNEST_POINT_SHARE)

    @property
    def spare_thickness(self):
        return min(self.average - self.minimum_thickness, self.least - THINNEST_POINT_SHARE * self.minimum_thickness)

    @property
    def rate(self):
        own = self._rate_between(self.course.nominal, self.least, "inspection.age")
        stated = self.given.get("corrosion_rate")
        if stated is not None:
            return self._credited(stated, _known(own))
        return None if own is None else max(_known(own, self.course.rate))
