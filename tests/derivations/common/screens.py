"""The rough screens of the shell under liquid, of uplift, of the roof's load and of ring sizes.

They are statics on the assumptions that the rules' notes state. The usual stresses are those of EN 14015:2004, 9.1,
and the part of the pressure that acts with wind is that of API 650, 5.11.2; both are from public calculations.
"""

from common.ring_sections import rings_of
from common.wall import Wall
from harness.units import G, KPA, MPA

WATER_WEIGHT = 1000 * G


class Screens(Wall):
    @property
    def level(self):
        return self.tank.get("contents.level", 0.95 * self.height)

    @property
    def screened_yields(self):
        return [strength or 235 * MPA for strength in self.yield_strengths]

    def hoop_stresses(self, pressures, plates):
        joints = self.of_courses("joint_efficiency", 1.0)
        return [p * self.radius / (t * joint) for p, t, joint in zip(pressures, plates, joints)]

    def one_foot_pressures(self, weight, level):
        return [weight * max(0.0, depth - 0.3) + self.gas_pressure for depth in self.depths_below(level)]

    @property
    def product_stress_ratio(self):
        stresses = self.hoop_stresses(self.one_foot_pressures(self.liquid_weight, self.level), self.thicknesses)
        caps = self.of_courses("design_stress", 260 * MPA)
        return [s / min(2 / 3 * f_y, 260 * MPA, cap) for s, f_y, cap in zip(stresses, self.screened_yields, caps)]

    @property
    def water_stress_ratio(self):
        level = max(self.level, self.tank.get("contents.test_level", 0.0))
        stresses = self.hoop_stresses(self.one_foot_pressures(WATER_WEIGHT, level), self.nominal_thicknesses)
        return [stress / (0.75 * f_y) for stress, f_y in zip(stresses, self.screened_yields)]

    @property
    def holding_weight(self):
        shell = min(self.shell_mass, 1.5 * self.plate_mass(self.nominal_thicknesses))
        left = self.plate_mass(self.thicknesses) / self.plate_mass(self.nominal_thicknesses)
        return shell * left * G + min(self.roof_weight, 2 * KPA * self.plan_area)

    @property
    def wind_uplift(self):
        """The wind's moment about the leeward edge, over the radius."""
        on_shell = max(0.7 * self.wind_pressure, self.tank.get("site.wind.shell_pressure", 0.0))
        on_roof = 0.0 if self.open_top else max(0.6 * self.wind_pressure, self.tank.get("site.wind.roof_uplift", 0.0))
        return on_shell * self.diameter * self.height**2 / 2 / self.radius + on_roof * self.plan_area

    @property
    def pressure_uplift(self):
        return self.gas_pressure * self.plan_area

    @property
    def combined_uplift(self):
        return max(1.5 * self.wind_uplift + 0.4 * self.pressure_uplift, self.pressure_uplift + 0.6 * self.wind_uplift)

    @property
    def roof_snow(self):
        return 0.0 if self.open_top else max(self.tank.get("site.snow", 0), 0.8 * self.tank.get("site.ground_snow", 0))

    @property
    def load_on_roof(self):
        return self.roof_weight / self.plan_area + max(self.roof_snow, self.roof_variable_load) + self.vacuum

    @property
    def screened_modulus(self):
        return [ring.estimated_modulus for ring in rings_of(self)]

    # The examples name these by their symbols.
    W_h, U_w, U_p, U_c = holding_weight, wind_uplift, pressure_uplift, combined_uplift
    q_scr, Z_k = load_on_roof, screened_modulus
