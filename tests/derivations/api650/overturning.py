"""Overturning of an unanchored tank by wind: API 650, 5.2.1(k) and 5.11.2, as public calculations give them.

2007 is the 11th edition with Addenda 1 and 2. Moments are about the leeward joint of shell and bottom.
"""

from math import sqrt

from api650 import overturning_hold_down as hold_down
from common.seismic_weights import Weights
from harness.units import FOOT, INCH, KMH, KPA, LBF, MM, MPA, MPH, PSF, PSI

# The formula for the liquid stands for a tank half full of this specific gravity.
REFERENCE_GRAVITY = 0.7


class Overturning2007(Weights):
    # On the shell and on the roof: in kPa at 190 km/h, and in psf at 120 mph.
    SI_WIND, US_WIND = (0.86, 1.44), (18, 30)
    # Of H D, in N/m and in lbf/ft. The SI figure is printed as 140.8; the project rounds it, as other sources do.
    SI_LIQUID_LIMIT, US_LIQUID_LIMIT = 141, 0.9

    pressure_factor = hold_down.LEAST_PRESSURE_FACTOR

    @property
    def design_pressure(self):
        return self.tank.get("design.pressure", 0.0)

    @property
    def standard_wind_pressures(self):
        speed = self.tank["site.wind.gust_speed"]
        if hold_down.uses_us_equations(self.tank):
            return [pressure * PSF * (speed / (120 * MPH)) ** 2 for pressure in self.US_WIND]
        return [pressure * KPA * (speed / (190 * KMH)) ** 2 for pressure in self.SI_WIND]

    def capped_roof_uplift(self, pressure_factor):
        """Uplift and the pressure that acts with it need not exceed 1.6 times the pressure of F.4.1."""
        _, uplift = self.standard_wind_pressures
        joint = self.tank.get("design.max_pressure_by_joint")
        if joint is None or not self.pressure_within_joint:
            return uplift
        return min(uplift, 1.6 * joint - pressure_factor * self.design_pressure)

    @property
    def standard_roof_uplift(self):
        return self.capped_roof_uplift(self.pressure_factor)

    @property
    def pressure_within_joint(self):
        return self.design_pressure <= self.tank["design.max_pressure_by_joint"]

    @property
    def shell_wind_moment(self):
        pressure = self.tank.get("site.wind.shell_pressure", self.standard_wind_pressures[0])
        return pressure * self.diameter * self.height**2 / 2

    def wind_moment_with(self, pressure_factor):
        uplift = self.tank.get("site.wind.roof_uplift", self.capped_roof_uplift(pressure_factor))
        return self.shell_wind_moment + (0.0 if self.open_top else uplift * self.plan_area * self.radius)

    @property
    def wind_moment(self):
        return self.wind_moment_with(self.pressure_factor)

    @property
    def empty_wind_moment(self):
        """The operating pressure plays no part in the criterion for the empty tank."""
        return self.wind_moment_with(hold_down.LEAST_PRESSURE_FACTOR)

    @property
    def pressure_moment(self):
        return self.design_pressure * self.plan_area * self.radius

    @property
    def roof_plate_weight(self):
        """What counts in full. These addenda count the plates with the rest of the dead load."""
        return 0.0

    @property
    def roof_plate_moment(self):
        return self.roof_plate_weight * self.radius

    @property
    def dead_load_moment(self):
        framing = max(self.roof_weight - self.roof_plate_weight, 0.0)
        return (self.holding_shell_weight + framing) * self.radius

    @property
    def credited_level(self):
        return self.level

    @property
    def lifting_plate_thickness(self):
        return hold_down.lifting_plate_thickness(self, water_head=REFERENCE_GRAVITY * self.credited_level / 2)

    @property
    def liquid_hold_down_limit(self):
        if hold_down.uses_us_equations(self.tank):
            return self.US_LIQUID_LIMIT * (self.credited_level / FOOT) * (self.diameter / FOOT) * LBF / FOOT
        return self.SI_LIQUID_LIMIT * self.credited_level * self.diameter

    @property
    def liquid_hold_down(self):
        t_b, F_by, H = self.lifting_plate_thickness, self.tank["bottom.yield_strength"], self.credited_level
        if hold_down.uses_us_equations(self.tank):
            lifted = 4.67 * t_b / INCH * sqrt(F_by / PSI * H / FOOT) * LBF / FOOT
        else:
            lifted = 59 * t_b / MM * sqrt(F_by / MPA * H)
        return min(lifted, self.liquid_hold_down_limit)

    @property
    def liquid_moment(self):
        return self.liquid_hold_down * self.circumference * self.radius

    @property
    def empty_resistance(self):
        return self.dead_load_moment / 1.5 + self.roof_plate_moment

    @property
    def empty_tank(self):
        return 0.6 * self.empty_wind_moment + self.pressure_moment < self.empty_resistance

    @property
    def filled_tank(self):
        resistance = (self.dead_load_moment + self.liquid_moment) / 2 + self.roof_plate_moment
        return self.wind_moment + self.pressure_factor * self.pressure_moment < resistance


class Overturning2013(Overturning2007):
    SI_LIQUID_LIMIT, US_LIQUID_LIMIT = 70.4, 0.45

    @property
    def pressure_factor(self):
        return hold_down.operating_pressure_factor(self.tank)

    @property
    def roof_plate_weight(self):
        return 0.0 if self.open_top else self.tank.get("roof.plate_weight", 0.0)

    @property
    def credited_level(self):
        """A lighter liquid is credited with its own weight only."""
        known = self.tank.get("contents.specific_gravity") or self.tank.get("contents.density")
        return self.level * min(self.specific_gravity / REFERENCE_GRAVITY, 1) if known else self.level

    @property
    def wind_on_shell(self):
        return self.shell_wind_moment + self.pressure_factor * self.pressure_moment < self.empty_resistance


class Overturning2020(Overturning2013):
    SI_WIND, US_WIND = (0.89, 1.48), (18.6, 31)


def derive(tank, edition):
    return {"2007": Overturning2007, "2013": Overturning2013, "2020": Overturning2020}[edition](tank)
