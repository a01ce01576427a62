"""The wall of a tank with its rings, roof and wind, as the stability methods take it. Defaults: docs/tank-file.md.

The wind pressure is that of Zdravkov, Determination of the efforts and define necessary section of intermediate wind
girders (2002), section 2. The suction in an open tank is that of EN 1993-1-6 eq. D.30, from public calculations.
"""

import math

from common.geometry import Geometry
from harness.units import G, MPA

# API 650 table 5.2a, from public calculations: the steels that the examples name without a strength.
YIELD_STRENGTHS = {"A36M": 250 * MPA, "EN 10025 S355": 355 * MPA}
OPEN_TANK_SUCTION = 0.6
GIRDER_REACH = 1.2


class Wall(Geometry):
    @property
    def indices(self):
        return range(len(self.courses))

    @property
    def nominal_basis(self):
        return self.tank.get("options.thickness") == "nominal"

    @property
    def thicknesses(self):
        """Corroded, or as measured where that is less, unless the tank file asks for the nominal ones."""
        if self.nominal_basis:
            return self.nominal_thicknesses
        measured = [course.get("measured_thickness", math.inf) for course in self.courses]
        return list(map(min, self.corroded_thicknesses, measured))

    @property
    def yield_strengths(self):
        """A course's own word comes before the shell's, and a number before a name. None where neither is given."""
        def strength_of(node):
            return node.get("yield_strength", YIELD_STRENGTHS.get(node.get("material")))

        return [strength_of(course) or strength_of(self.tank["shell"]) for course in self.courses]

    @property
    def modulus(self):
        return self.tank["shell.elastic_modulus"]

    @property
    def poisson_ratio(self):
        return self.tank.get("shell.poisson_ratio", 0.3)

    def overlaps(self, bottom, top):
        """The height of each course that lies between two elevations."""
        return [max(0.0, min(top, high) - max(bottom, low)) for low, high in zip(self.bottoms, self.tops)]

    def courses_between(self, bottom, top):
        return [i for i, overlap in enumerate(self.overlaps(bottom, top)) if overlap > 1e-9]

    def course_at(self, elevation):
        return next(i for i, top in enumerate(self.tops) if elevation <= top + 1e-9)

    def plate_mass(self, thicknesses):
        section = sum(h * t for h, t in zip(self.heights, thicknesses))
        return math.pi * self.diameter * section * self.tank.get("shell.steel_density", 7850)

    @property
    def shell_mass(self):
        return self.tank.get("shell.mass", self.plate_mass(self.nominal_thicknesses))

    @property
    def rings(self):
        return self.tank.get("rings", [])

    @property
    def top_ring(self):
        return next((ring for ring in self.rings if ring.get("role") == "top"), None)

    @property
    def bays(self):
        """The bottom and the top of each length of wall between intermediate rings."""
        ends = [0.0, *(ring["elevation"] for ring in self.rings if ring.get("role") != "top"), self.height]
        return list(zip(ends, ends[1:]))

    @property
    def open_top(self):
        return self.tank.get("roof.type") == "open"

    @property
    def anchored(self):
        return self.tank.get("design.anchored", False)

    @property
    def top_edge(self):
        """Whether a roof or a girder holds the top edge round."""
        girder = self.top_ring
        return not self.open_top or (girder is not None and self.height - girder["elevation"] <= GIRDER_REACH)

    @property
    def roof_weight(self):
        if self.open_top:
            return 0.0
        return self.tank.get("roof.weight", self.tank.get("roof.dead_load", 0.0) * self.plan_area)

    @property
    def roof_variable_load(self):
        return 0.0 if self.open_top else max(self.tank.get("site.snow", 0.0), self.tank.get("roof.live_load", 0.0))

    @property
    def vacuum(self):
        return self.tank.get("design.vacuum", 0.0)

    @property
    def gas_pressure(self):
        return self.tank.get("design.pressure", 0.0)

    @property
    def wind_pressure(self):
        return self.tank["site.wind.gust_speed"] ** 2 / 1.6

    @property
    def suction_coefficient(self):
        return OPEN_TANK_SUCTION if self.open_top else 0.0

    @property
    def liquid_density(self):
        return self.tank.get("contents.density", 1000 * self.tank.get("contents.specific_gravity", 1))

    @property
    def liquid_weight(self):
        """By volume."""
        return self.liquid_density * G

    def depths_below(self, level):
        """At the bottom of each course."""
        return [max(0.0, level - bottom) for bottom in self.bottoms]

    def partial_factor(self, load, standard):
        if self.tank.get("options.load_factors") == "none":
            return 1.0
        return self.tank.get(f"options.partial_factors.{load}", standard)
