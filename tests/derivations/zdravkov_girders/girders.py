"""Zdravkov, Determination of the efforts and define necessary section of intermediate wind girders in cylindrical
vertical tanks (2002), section 2 and the section on design."""

import math
from functools import cached_property

from common.greiner_wind import inward_pressures
from common.ring_sections import centred_body, rings_of
from common.shell_model import greatest_ring_forces, model_of
from common.wall import Wall
from zdravkov_girders.coefficients import Coefficients
from zdravkov_girders.strip import tributary_heights

LOAD_FACTOR = 1.2
RESISTANCE_FACTOR = 1.1


class Girder:
    def __init__(self, wall, ring):
        self.wall, self.ring, self.given = wall, ring, ring.given
        self.loaded_height = (ring.space_below + ring.space_above) / 2
        self.wind_load = wall.design_wind * self.loaded_height
        self.vacuum_load = wall.design_vacuum * self.loaded_height

    @cached_property
    def from_theory(self):
        return Coefficients(self.wall, self.ring, self.loaded_height)

    @property
    def moment_coefficient(self):
        return self.given.get("moment_coefficient", self.from_theory.moment)

    @property
    def shear_coefficient(self):
        return self.given.get("shear_coefficient", self.from_theory.shear)

    @property
    def moment(self):
        return self.moment_coefficient * self.wind_load * self.wall.radius**2

    @property
    def shear(self):
        return self.shear_coefficient * self.wind_load * self.wall.radius

    @property
    def axial_force(self):
        least = self.given.get("axial_coefficient", self.from_theory.compression)
        greatest = self.given.get("axial_coefficient", self.from_theory.tension)
        return max(self.vacuum_load - least * self.wind_load, greatest * self.wind_load) * self.wall.radius

    @property
    def stress(self):
        return self.axial_force / self.ring.taken("area") + self.moment / self.ring.taken("section_modulus")

    @property
    def shear_stress(self):
        return 1.5 * self.shear / (self.given["width"] * self.ring.web_thickness)

    @property
    def design_strength(self):
        beside = self.wall.yield_strengths[self.wall.course_at(self.ring.elevation)]
        factor = 1.0 if self.wall.tank.get("options.load_factors") == "none" else RESISTANCE_FACTOR
        return min(self.given["yield_strength"], beside) / factor

    @property
    def line_load(self):
        return (1 + self.wall.suction_coefficient) * self.wind_load + self.vacuum_load

    @property
    def centroid_radius(self):
        if self.ring.dimensioned:
            # Taken from the rule: the nominal radius is that of the mid-surface.
            return self.wall.radius + self.ring.plate / 2 + self.ring.section.centroid
        # Taken from the rule: without dimensions, the centroid lies as far out as the farthest fibre lies from it.
        return self.wall.radius + self.ring.taken("second_moment") / self.ring.taken("section_modulus")

    @property
    def critical_load(self):
        return 3 * self.wall.modulus * self.ring.taken("second_moment") / self.centroid_radius**3


def for_each_girder(value):
    """The method leaves out a top ring."""
    return property(lambda wall: [None if ring.is_top else value(Girder(wall, ring)) for ring in rings_of(wall)])


class Girders(Wall):
    @property
    def design_wind(self):
        return self.partial_factor("wind", LOAD_FACTOR) * self.wind_pressure

    @property
    def design_vacuum(self):
        return self.partial_factor("vacuum", LOAD_FACTOR) * self.vacuum

    area = for_each_girder(lambda girder: girder.ring.taken("area"))
    second_moment = for_each_girder(lambda girder: girder.ring.taken("second_moment"))
    section_modulus = for_each_girder(lambda girder: girder.ring.taken("section_modulus"))
    loaded_height = for_each_girder(lambda girder: girder.loaded_height)
    moment_coefficient = for_each_girder(lambda girder: girder.moment_coefficient)
    shear_coefficient = for_each_girder(lambda girder: girder.shear_coefficient)
    moment = for_each_girder(lambda girder: girder.moment)
    shear = for_each_girder(lambda girder: girder.shear)
    axial_force = for_each_girder(lambda girder: girder.axial_force)
    stress = for_each_girder(lambda girder: girder.stress)
    shear_stress = for_each_girder(lambda girder: girder.shear_stress)
    design_strength = for_each_girder(lambda girder: girder.design_strength)
    line_load = for_each_girder(lambda girder: girder.line_load)
    critical_load = for_each_girder(lambda girder: girder.critical_load)

    ring_strength = for_each_girder(lambda girder: girder.stress <= girder.design_strength)
    ring_shear = for_each_girder(lambda girder: girder.shear_stress <= girder.design_strength / math.sqrt(3))
    ring_stability = for_each_girder(lambda girder: girder.line_load <= girder.critical_load)

    @property
    def most_bent_ring(self):
        moments = [moment or 0.0 for moment in self.moment]
        return 1 + moments.index(max(moments))

    @property
    def model(self):
        return model_of(self, [centred_body(ring) for ring in rings_of(self)])

    @property
    def ring_own_area(self):
        return [ring.area for ring in self.model.rings]

    @property
    def tributary_height(self):
        return tributary_heights(self.model, on_foundation=False)

    @property
    def tributary_height_on_foundation(self):
        return tributary_heights(self.model, on_foundation=True)

    @property
    def analysed_forces(self):
        uniform = self.suction_coefficient * self.design_wind + self.design_vacuum
        return greatest_ring_forces(self.model, inward_pressures(self.design_wind, uniform))

    @property
    def analysed_moment(self):
        return [forces.moment for forces in self.analysed_forces]

    @property
    def analysed_shear(self):
        return [forces.shear for forces in self.analysed_forces]

    @property
    def analysed_axial_force(self):
        return [forces.axial for forces in self.analysed_forces]


def derive(tank, edition):
    return Girders(tank)
