"""EN 1993-1-6:2007, 8.5.2, 8.5.3, 8.6 and Annex D: buckling of the empty shell, from public calculations."""

import math
from functools import cached_property

from common.empty_tank_loads import EmptyTankLoads
from common.greiner_wind import inward_pressures
from common.ring_sections import eccentric_body, rings_of
from common.shell_buckling import buckling_factor, critical_vacuum
from common.shell_model import model_of
from en1993_1_6.hoop import Bay

QUALITY_PARAMETER = {"A": 40, "B": 25, "C": 16}
HOOP_IMPERFECTION_FACTOR = {"A": 0.75, "B": 0.65, "C": 0.50}
AXIAL_SQUASH_LIMIT, HOOP_SQUASH_LIMIT = 0.2, 0.4
PLASTIC_RANGE_FACTOR = 0.6
FORCE_COEFFICIENT = 0.7


def reduction(yield_strength, critical_stress, squash_limit, imperfection_factor):
    slenderness = math.sqrt(yield_strength / critical_stress)
    plastic_limit = math.sqrt(imperfection_factor / (1 - PLASTIC_RANGE_FACTOR))
    if slenderness <= squash_limit:
        return 1.0
    if slenderness < plastic_limit:
        return 1 - PLASTIC_RANGE_FACTOR * (slenderness - squash_limit) / (plastic_limit - squash_limit)
    return imperfection_factor / slenderness**2


class Course:
    def __init__(self, wall, index):
        self.wall, self.index = wall, index
        self.thickness = wall.thicknesses[index]
        self.slenderness = wall.radius / self.thickness
        self.yield_strength = wall.yield_strengths[index]
        self.bays = [bay for bay in wall.hoop_bays if index in bay.courses]
        self.quality = wall.tank.get("shell.fabrication_class", "C")
        self.design_strength = self.yield_strength / wall.tank.get("options.partial_factors.buckling", 1.1)

    @property
    def design_axial_stress(self):
        wall = self.wall
        line_load = wall.wind_factor * FORCE_COEFFICIENT * wall.wind_pressure * wall.diameter
        moment = line_load * (wall.height - wall.bottoms[self.index]) ** 2 / 2
        return wall.axial_stress[self.index] + moment / (math.pi * wall.radius**2 * self.thickness)

    @property
    def axial_length_factor(self):
        omega = self.wall.height / math.sqrt(self.wall.radius * self.thickness)
        if omega <= 1.7:
            return 1.36 - 1.83 / omega + 2.07 / omega**2
        if omega <= 0.5 * self.slenderness:
            return 1.0
        return max(0.6, 1 + 0.2 * (1 - 2 * omega / self.slenderness))

    @property
    def axial_reduction(self):
        critical = 0.605 * self.wall.modulus * self.axial_length_factor / self.slenderness
        amplitude = math.sqrt(self.slenderness) / QUALITY_PARAMETER[self.quality]
        return reduction(self.yield_strength, critical, AXIAL_SQUASH_LIMIT, 0.62 / (1 + 1.91 * amplitude**1.44))

    @property
    def axial_resistance(self):
        return self.axial_reduction * self.design_strength

    @property
    def design_pressure(self):
        """As in EN 1990, each load leads in turn."""
        wind = self.wall.factored_wind(max(bay.wind_distribution_factor for bay in self.bays))
        vacuum = self.wall.factored_vacuum
        return max(wind, vacuum) + self.wall.combination_factor * min(wind, vacuum)

    @property
    def hoop_stress(self):
        return self.design_pressure * self.slenderness

    @property
    def hoop_reduction(self):
        critical = min(bay.governing.pressure for bay in self.bays) * self.slenderness
        return reduction(self.yield_strength, critical, HOOP_SQUASH_LIMIT, HOOP_IMPERFECTION_FACTOR[self.quality])

    @property
    def hoop_resistance(self):
        return self.hoop_reduction * self.design_strength

    @property
    def interaction(self):
        axial, hoop = self.design_axial_stress / self.axial_resistance, self.hoop_stress / self.hoop_resistance
        chi_x, chi_theta = self.axial_reduction, self.hoop_reduction
        cross_term = (chi_x * chi_theta) ** 2 * axial * hoop
        return axial ** (1.25 + 0.75 * chi_x) - cross_term + hoop ** (1.25 + 0.75 * chi_theta)


def for_each_course(value):
    return property(lambda wall: [value(Course(wall, index)) for index in wall.indices])


def for_each_bay(value):
    return property(lambda wall: [value(bay) for bay in wall.hoop_bays])


def for_each_ring(value):
    return property(lambda wall: [value(body) for body in wall.ring_bodies])


class Buckling(EmptyTankLoads):
    @cached_property
    def hoop_bays(self):
        return [Bay(self, bottom, top) for bottom, top in self.bays]

    buckle_length = for_each_bay(lambda bay: bay.governing.length)
    equivalent_thickness = for_each_bay(lambda bay: bay.governing.thickness)
    end_factor = for_each_bay(lambda bay: bay.governing.end_factor)
    critical_pressure = for_each_bay(lambda bay: bay.governing.pressure)
    thins_downward = for_each_bay(lambda bay: bay.thins_downward)
    local_pressure = for_each_bay(lambda bay: bay.local_buckle.pressure)
    wind_distribution_factor = for_each_bay(lambda bay: bay.wind_distribution_factor)

    design_axial_stress = for_each_course(lambda course: course.design_axial_stress)
    axial_length_factor = for_each_course(lambda course: course.axial_length_factor)
    axial_resistance = for_each_course(lambda course: course.axial_resistance)
    design_pressure = for_each_course(lambda course: course.design_pressure)
    hoop_stress = for_each_course(lambda course: course.hoop_stress)
    hoop_resistance = for_each_course(lambda course: course.hoop_resistance)
    interaction = for_each_course(lambda course: course.interaction)

    axial_stability = for_each_course(lambda course: course.design_axial_stress <= course.axial_resistance)
    hoop_stability = for_each_course(lambda course: course.hoop_stress <= course.hoop_resistance)
    combined_stability = for_each_course(lambda course: course.interaction <= 1)

    @property
    def ring_bodies(self):
        return [eccentric_body(ring) for ring in rings_of(self)]

    ring_body_area = for_each_ring(lambda body: body.area)
    ring_body_inertia = for_each_ring(lambda body: body.inertia)
    ring_body_eccentricity = for_each_ring(lambda body: body.eccentricity)

    @property
    def critical_vacuum(self):
        return critical_vacuum(model_of(self, self.ring_bodies))[0]

    @property
    def vacuum_waves(self):
        return critical_vacuum(model_of(self, self.ring_bodies))[1]

    @property
    def critical_wind_factor(self):
        pressures = inward_pressures(self.wind_pressure, self.suction_coefficient * self.wind_pressure)
        return buckling_factor(model_of(self, self.ring_bodies), pressures)


def derive(tank, edition):
    return Buckling(tank)
