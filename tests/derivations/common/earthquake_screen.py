"""The rough screen of a tank in an earthquake.

Housner's masses and heights are those of API 650, E.6.1, as in Zdravkov, Analytical research of the behavior of steel
tanks during the seismic influence. The liquid that holds the shell down is that of API 650, E.6.2.1.1, from public
calculations. The accelerations and the margins are the assumptions that the rules' notes state.
"""

import math

from common.screens import Screens
from harness.units import G, MM, MPA

IMPORTANCE = {"I": 1.0, "II": 1.25, "III": 1.5}
FRICTION = 0.4


class EarthquakeMargins(Screens):
    """A subclass gives impulsive_coefficient and convective_coefficient."""

    @property
    def sloshing_depth(self):
        return 3.68 * self.level / self.diameter

    @property
    def wave_height(self):
        """The first mode of linear theory, 0.84 R times the acceleration."""
        return 0.42 * self.diameter * self.convective_coefficient

    @property
    def weight_left(self):
        return max(0.0, 1 - 0.4 * self.impulsive_coefficient)

    @property
    def contents_weight(self):
        return self.liquid_weight * self.plan_area * self.level

    @property
    def liquid_hold_down(self):
        """In N/m, from a plate in mm and a strength in MPa."""
        plate = self.tank.get("bottom.thickness", 5 * MM) - self.tank.get("bottom.corrosion_allowance", 0.0)
        plate = min(plate, self.thicknesses[0]) / MM
        strength = self.tank.get("bottom.yield_strength", 235 * MPA) / MPA
        head = self.level * self.liquid_density / 1000 * self.weight_left
        return min(99 * plate * math.sqrt(strength * head), 201.1 * head * self.diameter)

    @property
    def lifting_moment(self):
        """An anchorage ratio J of π/4."""
        steel = self.holding_weight * self.weight_left - 0.4 * self.pressure_uplift
        return (steel / (math.pi * self.diameter) + self.liquid_hold_down) * self.plan_area

    @property
    def sliding_force(self):
        return FRICTION * (self.holding_weight + self.contents_weight) * self.weight_left

    def shaken_head(self, depth):
        if depth <= 0:
            return 0.0
        static = depth * (1 + 0.4 * self.impulsive_coefficient)
        # Taken from the rule: the bound is Housner's parabola without its tanh, and no more than the radius.
        parabola = math.sqrt(3) * depth * (1 - depth / (2 * self.level))
        impulsive = self.impulsive_coefficient * min(self.radius, parabola)
        return static + impulsive + self.wave_height

    @property
    def seismic_hoop_ratio(self):
        heads = map(self.shaken_head, self.depths_below(self.level))
        stresses = self.hoop_stresses([self.liquid_weight * h + self.gas_pressure for h in heads], self.thicknesses)
        return [stress / (0.9 * f_y) for stress, f_y in zip(stresses, self.screened_yields)]

    d_scr, M_up, V_sl = wave_height, lifting_moment, sliding_force


class EarthquakeScreen(EarthquakeMargins):
    """For a standard without a method of its own for earthquakes."""

    @property
    def surface_acceleration(self):
        site = self.tank["site.seismic"]
        soft = site.get("site_class") in ("E", "F") or site.get("soil_profile") == "S4"
        soil = max(2.5 if soft else 1.5, site.get("soil_coefficient", 0.0))
        importance = max(IMPORTANCE[site.get("use_group", "I")], site.get("importance_factor", 1.0))
        return site["ground_acceleration"] * soil * importance

    @property
    def impulsive_coefficient(self):
        return 2.5 * self.surface_acceleration / 2

    @property
    def convective_coefficient(self):
        period = 2 * math.pi * math.sqrt(self.diameter / (3.68 * G * math.tanh(self.sloshing_depth)))
        return 1.5 * 1.25 * self.surface_acceleration / period

    @property
    def impulsive_liquid(self):
        """Its weight and its height."""
        ratio = self.diameter / self.level
        weight = self.contents_weight * math.tanh(0.866 * ratio) / (0.866 * ratio)
        return weight, max(0.375, 0.5 - 0.094 * ratio) * self.level

    @property
    def sloshing_liquid(self):
        """Its weight and its height."""
        x = self.sloshing_depth
        weight = self.contents_weight * 0.23 * self.diameter / self.level * math.tanh(x)
        return weight, self.level * (1 - (math.cosh(x) - 1) / (x * math.sinh(x)))

    @property
    def moving_roof_weight(self):
        # Taken from the rule: only the snow that is given on the roof moves with it.
        snow = self.tank.get("site.snow", 0.0) * self.plan_area
        return max(self.roof_weight + snow, self.tank.get("roof.seismic_mass", 0.0) * G)

    @property
    def shell_centroid(self):
        sections = [h * t for h, t in zip(self.heights, self.nominal_thicknesses)]
        moment = sum(section * (low + high) / 2 for section, low, high in zip(sections, self.bottoms, self.tops))
        return self.tank.get("shell.centroid_height", moment / sum(sections))

    def both_modes(self, effect):
        """The root of the sum of the squares of an effect, which is a function of a weight and its height."""
        shell, roof = (self.shell_mass * G, self.shell_centroid), (self.moving_roof_weight, self.height)
        impulsive = self.impulsive_coefficient * sum(effect(*part) for part in (self.impulsive_liquid, shell, roof))
        return math.hypot(impulsive, self.convective_coefficient * effect(*self.sloshing_liquid))

    @property
    def base_shear(self):
        return self.both_modes(lambda weight, height: weight)

    @property
    def overturning_moment(self):
        return self.both_modes(lambda weight, height: weight * height)

    @property
    def seismic_axial_ratio(self):
        weight = self.holding_weight * (1 + 0.4 * self.impulsive_coefficient) / (math.pi * self.diameter)
        at_base = weight + self.overturning_moment / self.plan_area
        return [
            at_base * (1 - bottom / self.height) / t / (0.08 * self.modulus * t / self.radius)
            for bottom, t in zip(self.bottoms, self.thicknesses)
        ]

    V_scr, M_scr = base_shear, overturning_moment
