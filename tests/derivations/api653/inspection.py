"""The shell of a tank in service by API 653, 5th edition: 4.3, and the intervals of 6.3.2.1 and 6.3.3.2.

Follows the public excerpt by PEMY Consulting, and public calculations.
"""

import math

from api653.inspection_plates import THINNEST_POINT_SHARE, Area, Course
from common.seismic_weights import Weights
from harness.units import YEAR


def _each(plates, name):
    return property(lambda self: [getattr(plate, name) for plate in getattr(self, plates)])


class Inspection:
    def __init__(self, tank):
        self.tank = tank
        shell = Weights(tank)
        self.courses = [Course(shell, index) for index in range(len(shell.courses))]
        self.areas = [Area(given, self.courses) for given in tank.get("corroded_areas", [])]
        self.plates = self.courses + self.areas

    allowable_stress = _each("courses", "stress")
    allowable_test_stress = _each("courses", "test_stress")
    joint_efficiency = _each("courses", "efficiency")
    minimum_thickness = _each("courses", "minimum_thickness")
    corrosion_rate = _each("courses", "rate")
    corrosion_allowance = _each("courses", "allowance")
    remaining_life = _each("courses", "remaining_life")
    course_until_next_survey = _each("courses", "lasts_until_next_survey")

    critical_length = _each("areas", "critical_length")
    area_minimum_thickness = _each("areas", "minimum_thickness")
    area_corrosion_rate = _each("areas", "rate")
    area_remaining_life = _each("areas", "remaining_life")
    area_fill_height = _each("areas", "fill_height")
    area_until_next_survey = _each("areas", "lasts_until_next_survey")

    @property
    def course_thickness(self):
        return [course.measured >= course.minimum_thickness for course in self.courses]

    @property
    def area_average(self):
        return [area.average >= area.minimum_thickness for area in self.areas]

    @property
    def area_least(self):
        return [area.least >= THINNEST_POINT_SHARE * area.minimum_thickness for area in self.areas]

    @property
    def allowed_fill_height(self):
        return min(plate.fill_height for plate in self.plates)

    @property
    def allowed_test_height(self):
        return min(plate.test_height for plate in self.plates)

    @property
    def test_height(self):
        return self.tank["contents.test_level"] <= self.allowed_test_height

    @property
    def least_remaining_life(self):
        return min((plate.remaining_life for plate in self.plates if plate.rate), default=math.inf)

    @property
    def survey_interval(self):
        return min(self.least_remaining_life / 2, 15 * YEAR)

    @property
    def external_interval(self):
        return min(self.least_remaining_life / 4, 5 * YEAR)

    @property
    def next_survey(self):
        return self.tank["inspection.time_to_next"] <= self.survey_interval


def derive(tank, edition):
    return Inspection(tank)
