"""Rough figures that show whether a pass by API 650's 10th edition rests on what its rules leave out.

They are plain statics. The allowable stress is that of 5.6.2.1 in later editions, as public calculations give it.
"""

from api650 import shell_steels
from common.model import Model
from harness.units import MPA, G

AIR_DENSITY = 1.25
GUST_OVER_FASTEST_MILE = 1.2
SHELL_FORCE_COEFFICIENT = 0.7
ROOF_SUCTION_COEFFICIENT = 0.6


def derive(tank, edition):
    return Screening(tank)


class Screening(Model):
    def usual_stress(self, course):
        yield_strength = shell_steels.strength(self.tank, course, "yield_strength") or 235 * MPA
        tensile_strength = shell_steels.strength(self.tank, course, "tensile_strength")
        stated = course.get("design_stress", self.tank.get("shell.design_stress"))
        limits = [2 / 3 * yield_strength, tensile_strength and 2 / 5 * tensile_strength, stated]
        return min(limit for limit in limits if limit)

    def hoop_stress(self, depth, plate):
        """At 0.3 m above the seam."""
        pressure = self.liquid_density * G * max(depth - 0.3, 0.0) + self.tank.get("design.pressure", 0.0)
        return pressure * self.radius / plate

    @property
    def product_stress_ratio(self):
        courses = zip(self.courses, self.liquid_depth, self.corroded_thickness, self.of_courses("joint_efficiency", 1))
        return [
            self.hoop_stress(depth, plate) / (efficiency * self.usual_stress(course))
            for course, depth, plate, efficiency in courses
        ]

    @property
    def gust_pressure(self):
        from_fastest_mile = GUST_OVER_FASTEST_MILE * self.tank.get("site.wind.fastest_mile_speed", 0.0)
        return AIR_DENSITY * max(self.tank.get("site.wind.gust_speed", 0.0), from_fastest_mile) ** 2 / 2

    @property
    def U_w(self):
        """The wind's moment about the leeward edge, over the radius."""
        on_shell = max(SHELL_FORCE_COEFFICIENT * self.gust_pressure, self.tank.get("site.wind.shell_pressure", 0.0))
        on_roof = max(ROOF_SUCTION_COEFFICIENT * self.gust_pressure, self.tank.get("site.wind.roof_uplift", 0.0))
        shell_moment = on_shell * self.diameter * self.height**2 / 2
        return shell_moment / self.radius + (0.0 if self.open_top else on_roof * self.plan_area)
