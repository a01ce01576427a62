"""Weight, snow, wind and vacuum on an empty tank.

Zdravkov, Check of shell of cylindrical aboveground steel tanks for loss of stability, eqs. 6 to 8 and 22. The paper
prints no formula for the axial stress: this one is statics, and gives its tables.
"""

import math

from common.wall import Wall
from harness.units import G, KN

STEEL_WEIGHT = 78.5 * KN
EQUIVALENT_WIND = 0.5

# EN 1990, from public calculations. The vacuum counts as any other variable load.
EUROCODE_FACTORS = {"dead": 1.35, "snow": 1.5, "wind": 1.5, "vacuum": 1.5}


class EmptyTankLoads(Wall):
    standard_factors = EUROCODE_FACTORS

    def factor_on(self, load):
        return self.partial_factor(load, self.standard_factors[load])

    @property
    def dead_load_factor(self):
        return self.factor_on("dead")

    @property
    def snow_factor(self):
        return self.factor_on("snow")

    @property
    def wind_factor(self):
        return self.factor_on("wind")

    @property
    def vacuum_factor(self):
        return self.factor_on("vacuum")

    @property
    def combination_factor(self):
        return self.tank.get("options.combination_factor", 1.0)

    def factored_wind(self, uniform_share=EQUIVALENT_WIND):
        return self.wind_factor * (uniform_share + self.suction_coefficient) * self.wind_pressure

    @property
    def factored_vacuum(self):
        return self.vacuum_factor * self.vacuum

    def acting_together(self, wind, vacuum):
        return max(self.combination_factor * (wind + vacuum), wind, vacuum)

    @property
    def external_pressure(self):
        return self.acting_together(self.factored_wind(), self.factored_vacuum)

    @property
    def attached_weight(self):
        surplus = self.shell_mass - self.plate_mass(self.nominal_thicknesses)
        return max(0.0, surplus) * G / (math.pi * self.diameter)

    def weights_above(self, plates):
        """By length of circumference, at the bottom of each course of a wall of these plates."""
        own = [STEEL_WEIGHT * h * t for h, t in zip(self.heights, plates)]
        return [self.attached_weight + sum(own[i:]) for i in self.indices]

    @property
    def wall_weight(self):
        return self.weights_above(self.nominal_thicknesses)

    @property
    def roof_line_load(self):
        if self.open_top:
            return 0.0
        dead = self.dead_load_factor * self.roof_weight / self.plan_area
        return (dead + self.snow_factor * self.roof_variable_load + self.factored_vacuum) * self.radius / 2

    def axial_forces(self, plates):
        return [self.roof_line_load + self.dead_load_factor * weight for weight in self.weights_above(plates)]

    @property
    def axial_stress(self):
        return [force / t for force, t in zip(self.axial_forces(self.nominal_thicknesses), self.thicknesses)]
