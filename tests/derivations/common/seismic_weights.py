"""What a tank's steel and liquid weigh, by plain statics and with the defaults of docs/tank-file.md."""

import math

from common.geometry import Geometry
from harness.units import G

WATER_DENSITY = 1000.0
DENSEST_STEEL = 8100.0


class Weights(Geometry):
    @property
    def specific_gravity(self):
        return self.tank.get("contents.specific_gravity") or self.tank["contents.density"] / WATER_DENSITY

    @property
    def liquid_density(self):
        return self.specific_gravity * WATER_DENSITY

    @property
    def level(self):
        return self.tank["contents.level"]

    @property
    def depths(self):
        """Of the liquid, at the bottom of each course."""
        return [max(self.level - bottom, 0.0) for bottom in self.bottoms]

    @property
    def liquid_mass(self):
        return self.liquid_density * self.plan_area * self.level

    @property
    def circumference(self):
        return math.pi * self.diameter

    @property
    def remaining_thicknesses(self):
        """Corroded, or as measured where that is thinner."""
        measured = self.of_courses("measured_thickness", math.inf)
        return [min(pair) for pair in zip(self.corroded_thicknesses, measured)]

    @property
    def stability_thicknesses(self):
        nominal = self.tank.get("options.thickness") == "nominal"
        return self.nominal_thicknesses if nominal else self.remaining_thicknesses

    def steel_volumes(self, thicknesses):
        return [self.circumference * height * thickness for height, thickness in zip(self.heights, thicknesses)]

    @property
    def steel_density(self):
        return self.tank.get("shell.steel_density", 7850.0)

    @property
    def shell_mass(self):
        return self.tank.get("shell.mass", self.steel_density * sum(self.steel_volumes(self.nominal_thicknesses)))

    @property
    def shell_centroid(self):
        volumes = self.steel_volumes(self.nominal_thicknesses)
        moment = sum(volume * (bottom + top) / 2 for volume, bottom, top in zip(volumes, self.bottoms, self.tops))
        return self.tank.get("shell.centroid_height", moment / sum(volumes))

    @property
    def holding_shell_weight(self):
        """Less what corrodes away. A stated mass counts up to twice that of the plates."""
        density = min(self.steel_density, DENSEST_STEEL)
        plates = density * sum(self.steel_volumes(self.nominal_thicknesses))
        lost = plates - density * sum(self.steel_volumes(self.stability_thicknesses))
        return G * (min(self.tank.get("shell.mass", plates), 2 * plates) - lost)

    @property
    def open_top(self):
        return self.tank.get("roof.type") == "open"

    @property
    def stated_roof_weight(self):
        return self.tank.get("roof.weight", self.tank.get("roof.dead_load", 0.0) * self.plan_area)

    @property
    def roof_weight(self):
        """What rests on the shell. A floating roof does not."""
        return 0.0 if self.open_top else self.stated_roof_weight

    @property
    def snow_weight(self):
        return self.tank.get("site.snow", 0.0) * self.plan_area

    @property
    def roof_mass(self):
        """What moves in an earthquake: the whole roof with its snow."""
        steel = max(self.stated_roof_weight, self.tank.get("roof.plate_weight", 0.0))
        return self.tank.get("roof.seismic_mass", (steel + self.snow_weight) / G)

    @property
    def roof_centroid(self):
        return self.tank.get("roof.centroid_height", self.height)
