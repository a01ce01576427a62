"""VNIIST-Diagnostika's article on operating vertical steel tanks with wall defects, eqs. 1 to 3.

The factor of 0.7 in the lowest course is from public calculations for GOST 31385-2016. The depths by a dent's length
are general knowledge of RD 08-95-95; the article confirms only the 39 mm of a dent 3 m long.
"""

import math

from common.wall import Wall
from harness.units import MM, YEAR

# The length in m up to which each depth holds, in a new tank.
PERMISSIBLE_DEPTHS = ((1.5, 15 * MM), (3.0, 30 * MM), (math.inf, 45 * MM))


class Dents(Wall):
    @property
    def dents(self):
        return self.tank.get("dents", [])

    @property
    def roof_line_load(self):
        if self.open_top:
            return 0.0
        snow = max(0.9 * self.tank.get("site.ground_snow", 0.0), self.roof_variable_load)
        return (self.roof_weight + snow * self.plan_area) / (2 * math.pi * self.radius)

    def permissible_depth(self, dent):
        length = max(dent["width"], dent["height"])
        when_new = next(depth for longest, depth in PERMISSIBLE_DEPTHS if length <= longest)
        ceiling = when_new if self.tank.get("inspection.age", math.inf) <= 5 * YEAR else 1.3 * when_new
        return min(ceiling, dent.get("permissible_depth", math.inf))

    @property
    def depth_limit(self):
        return [self.permissible_depth(dent) for dent in self.dents]

    @property
    def depth(self):
        return [dent["depth"] <= limit * (1 + 1e-9) for dent, limit in zip(self.dents, self.depth_limit)]

    @property
    def course_factor(self):
        return [self.tank.get("options.dent_factors.working_condition", 0.8 if i else 0.7) for i in self.indices]

    @property
    def safety_factor(self):
        return math.prod(self.tank.get(f"options.dent_factors.{name}", 1.1) for name in ("material", "importance"))

    @property
    def course_limit(self):
        return [m * f_y / self.safety_factor for m, f_y in zip(self.course_factor, self.yield_strengths)]

    @property
    def course_stress(self):
        depths = self.depths_below(self.tank["contents.level"])
        pressures = [self.liquid_weight * depth + self.gas_pressure for depth in depths]
        return [pressure * self.radius / t for pressure, t in zip(pressures, self.thicknesses)]

    def least_at_each_dent(self, values):
        spans = [[dent["elevation"] + side * dent["height"] / 2 for side in (-1, 1)] for dent in self.dents]
        return [min(values[i] for i in self.courses_between(*span)) for span in spans]

    @property
    def surface_limit(self):
        return self.least_at_each_dent(self.yield_strengths)

    @property
    def membrane_limit(self):
        return self.least_at_each_dent(self.course_limit)

    @property
    def given_surface_stress(self):
        return [dent["analysed_surface_stress"] <= limit for dent, limit in zip(self.dents, self.surface_limit)]

    @property
    def given_membrane_stress(self):
        return [dent["analysed_membrane_stress"] <= limit for dent, limit in zip(self.dents, self.membrane_limit)]


def derive(tank, edition):
    return Dents(tank)
