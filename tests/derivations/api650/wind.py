"""Stability of the shell under wind by API 650: 3.9.7 of the 10th edition, 5.9.7 of the next two, 5.9.6 of the 13th.

After L. Zdravkov, Determination of the efforts and define necessary section of intermediate wind girders (2002),
section 1, and Check of shell of cylindrical aboveground steel tanks for loss of stability, eqs. 13 to 16.
The US equations and the 13th edition's pressure are from public calculations.
"""

import math
from itertools import pairwise

from common.model import Model
from harness.units import FOOT, INCH, KMH, KPA, MM, MPH, PSF


def derive(tank, edition):
    return Wind(tank, int(edition))


class Wind(Model):
    def __init__(self, tank, edition):
        super().__init__(tank)
        self.edition = edition

    # Load

    @property
    def wind_speed(self):
        """None where the tank file lacks the kind of speed that the edition takes."""
        return self.tank.get("site.wind.fastest_mile_speed" if self.edition == 1998 else "site.wind.gust_speed")

    @property
    def speed_ratio(self):
        si, us = (160, 100) if self.edition == 1998 else (190, 120)
        return self.wind_speed / (us * MPH if self.uses_us_equations else si * KMH)

    @property
    def design_wind_pressure(self):
        """The 13th edition's P_wd: the wind, and a vacuum that does not fall with it."""
        if self.uses_us_equations:
            return (31 * self.speed_ratio**2 + 5) * PSF
        return (1.48 * self.speed_ratio**2 + 0.24) * KPA

    @property
    def wind_load_ratio(self):
        """The load over the one that the formulas are written for."""
        if self.edition < 2020:
            return self.speed_ratio**2
        return self.design_wind_pressure / (36 * PSF if self.uses_us_equations else 1.72 * KPA)

    @property
    def load_on_roof(self):
        """No clause gives it: the roof's weight, snow or live load, and vacuum, for the screen of the roof's load."""
        snow = max(self.tank.get("site.snow", 0.0), 0.8 * self.tank.get("site.ground_snow", 0.0))
        variable = max(snow, self.tank.get("roof.live_load", 0.0))
        return (self.roof_weight or 0.0) / self.plan_area + variable + self.tank.get("design.vacuum", 0.0)

    # The transformed shell

    @property
    def least_thickness(self):
        return min(self.thickness)

    @property
    def max_unstiffened_height(self):
        if self.uses_us_equations:
            t, D = self.least_thickness / INCH, self.diameter / FOOT
            return 600_000 * t * math.sqrt((t / D) ** 3) / self.wind_load_ratio * FOOT
        t, D = self.least_thickness / MM, self.diameter
        return 9.47 * t * math.sqrt((t / D) ** 3) / self.wind_load_ratio

    @property
    def transformed_course_height(self):
        least = self.least_thickness
        return [height * math.sqrt((least / plate) ** 5) for height, plate in zip(self.heights, self.thickness)]

    @property
    def transformed_height(self):
        return sum(self.transformed_course_height)

    def transformed(self, elevation):
        """The place of an elevation on the transformed shell."""
        return _rescale(elevation, self.heights, self.transformed_course_height)

    def actual(self, place):
        """The elevation of a place on the transformed shell."""
        return _rescale(place, self.transformed_course_height, self.heights)

    def transformed_bays(self, ring_elevations):
        places = map(self.transformed, [0.0, *ring_elevations, self.height])
        return [upper - lower for lower, upper in pairwise(places)]

    @property
    def transformed_bay_height(self):
        return self.transformed_bays(self.intermediate_elevations)

    # Rings

    @property
    def rings_required(self):
        return math.ceil(self.transformed_height / self.max_unstiffened_height) - 1

    @property
    def ring_elevation(self):
        bays = self.rings_required + 1
        return [self.actual(self.transformed_height * i / bays) for i in range(1, bays)]

    # Checks

    @property
    def unstiffened_height(self):
        return [bay <= self.max_unstiffened_height for bay in self.transformed_bay_height]

    @property
    def top_edge(self):
        return not self.open_top or (self.top_ring is not None and self.height - self.top_ring["elevation"] <= 1.2)


def _rescale(distance, lengths, new_lengths):
    """A distance up a stack of lengths, measured again once each has its new length."""
    result = 0.0
    for length, new_length in zip(lengths, new_lengths):
        result += new_length * min(max(distance / length, 0.0), 1.0)
        distance -= length
    return result
