"""VNIIST-Diagnostika's article on operating vertical steel tanks with wall defects: its analysis of the filling and
its study of a range of depths, with the undamaged wall and the empty tank.

The analysis is elastic and ends where a face yields, so it gives no snap that comes later. It leaves out rings and a
survey of the wall; the examples' only survey is a lean of the whole tank, which strains nothing.
"""

import csv
from pathlib import Path

from common.greiner_wind import inward_pressures
from common.ring_sections import eccentric_body, rings_of
from common.shell_buckling import buckling_factor
from common.shell_model import model_of
from harness import units
from vniist_dents.dented_shell import Dent, Loads
from vniist_dents.dents import Dents
from vniist_dents.filling import states_of_filling, use_of

TANKS = Path(__file__).resolve().parents[3] / "rules" / "tanks"
# General knowledge of Russian practice: the article names no loads for the empty tank.
WIND_FACTOR, VACUUM_FACTOR = 1.4, 1.2
GREATEST_EMPTY_FACTOR = 1.5


def require_squared_cosine(grid, dent):
    """The analysis knows one shape, so a measured grid must have it."""
    text = (TANKS / grid["file"]).read_text(encoding="utf-8").replace(",", ".")
    (_, *across), *rows = csv.reader(text.splitlines(), delimiter=";")
    position, reading = units.factor(grid.get("position_unit", "m")), units.factor(grid.get("reading_unit", "mm"))
    for height, *depths in rows:
        for place, depth in zip(across, depths):
            s, z = float(place) * position - dent.width / 2, float(height) * position - dent.height / 2
            if abs(float(depth) * reading - dent.depth_at(s, dent.elevation + z)) > dent.depth / 100:
                raise ValueError("the grid is not a squared cosine")


def shape_of(given):
    dent = Dent(*(given[key] for key in Dent._fields))
    if given.get("grid"):
        require_squared_cosine(given["grid"], dent)
    return dent


class FilledDent:
    def __init__(self, wall, dent):
        self.wall = wall
        loads = Loads(wall.roof_line_load, wall.gas_pressure, wall.liquid_weight, wall.tank["contents.level"])
        self.states = states_of_filling(model_of(wall, []), dent, loads, tuple(wall.yield_strengths))
        self.full = self.states[-1] if self.states[-1].level > 0.999 * loads.design_level else None
        self.surface_uses = [use_of(state.surface_stresses, wall.yield_strengths) for state in self.states]
        self.membrane_uses = [use_of(state.membrane_stresses, wall.course_limit) for state in self.states]
        self.elastic = max(self.surface_uses) <= 1

    @property
    def stress_level(self):
        uses = list(map(max, self.surface_uses, self.membrane_uses))
        if max(uses) <= 1:
            return self.wall.tank["contents.level"]
        over = next(i for i, use in enumerate(uses) if use > 1)
        if over == 0:
            raise ValueError("the wall is overstressed before the liquid reaches the dent")
        return where_use_is_one(*((self.states[i].level, uses[i]) for i in (over - 1, over)))

    @property
    def snap_level(self):
        """None if the level never falls back."""
        return next((a.level for a, b in zip(self.states, self.states[1:]) if b.level < a.level), None)


def where_use_is_one(first, second):
    (x1, use1), (x2, use2) = first, second
    return x1 + (x2 - x1) * (1 - use1) / (use2 - use1)


def at_design_level(dents, value):
    return [value(dent.full) if dent.full else None for dent in dents]


def greatest_on_a_face(state):
    return max(state.surface_stresses.values())


def greatest_in_the_middle(state):
    return max(state.membrane_stresses.values())


class DentAnalysis(Dents):
    @property
    def course_strength(self):
        return [stress <= limit for stress, limit in zip(self.course_stress, self.course_limit)]

    @property
    def wall_level(self):
        levels = [self.tank["contents.level"]]
        for limit, t, bottom in zip(self.course_limit, self.thicknesses, self.bottoms):
            head = (limit * t / self.radius - self.gas_pressure) / self.liquid_weight
            levels.append(bottom + head if head >= 0 else 0.0)
        return min(levels)

    @property
    def roof_factor(self):
        """The classical buckling load of the thinnest course."""
        return 0.605 * self.modulus * min(self.thicknesses) ** 2 / self.radius / self.roof_line_load

    @property
    def roof_stability(self):
        return self.roof_factor >= 1

    @property
    def filled(self):
        return [FilledDent(self, shape_of(dent)) for dent in self.dents]

    @property
    def rebound(self):
        return at_design_level(self.filled, lambda state: state.rebound)

    @property
    def surface_stress(self):
        return at_design_level(self.filled, greatest_on_a_face)

    @property
    def membrane_stress(self):
        return at_design_level(self.filled, greatest_in_the_middle)

    @property
    def plastic_strain(self):
        return [0.0 if dent.elastic else None for dent in self.filled]

    @property
    def surface_strength(self):
        return [dent.elastic for dent in self.filled]

    @property
    def membrane_strength(self):
        return [max(dent.membrane_uses) <= 1 for dent in self.filled]

    @property
    def allowed_level(self):
        return [min(dent.stress_level, dent.snap_level or dent.stress_level, self.wall_level) for dent in self.filled]

    @property
    def tank_level(self):
        return min(self.allowed_level)

    @property
    def studied_dent(self):
        return shape_of(self.dents[self.tank["options.analysis.study_dent"] - 1])

    @property
    def study_depth(self):
        count = self.tank.get("options.analysis.study_depths", 35)
        return [3.5 * self.studied_dent.depth * k / count for k in range(1, count + 1)]

    @property
    def study(self):
        return [FilledDent(self, self.studied_dent._replace(depth=depth)) for depth in self.study_depth]

    @property
    def study_surface_stress(self):
        return at_design_level(self.study, greatest_on_a_face)

    @property
    def study_membrane_stress(self):
        return at_design_level(self.study, greatest_in_the_middle)

    @property
    def study_stress_level(self):
        return [dent.stress_level for dent in self.study]

    @property
    def study_yield_depth(self):
        """On the line through the two deepest dents that reach the design level. The article's is nearly straight."""
        uses = [(depth, dent.surface_uses[-1]) for depth, dent in zip(self.study_depth, self.study) if dent.full]
        return where_use_is_one(*uses[-2:])

    @property
    def study_snap_free_depth(self):
        deepest = 0.0
        for depth, dent in zip(self.study_depth, self.study):
            if dent.snap_level is not None:
                break
            if not dent.elastic:
                raise ValueError("the dent yields before it snaps")
            deepest = depth
        return deepest

    @property
    def wind_load(self):
        return [self.partial_factor("wind", WIND_FACTOR) * self.wind_pressure for _ in self.dents]

    @property
    def vacuum_load(self):
        return [self.partial_factor("vacuum", VACUUM_FACTOR) * self.vacuum for _ in self.dents]

    @property
    def empty_factor(self):
        """That of the perfect wall under wind and vacuum alone. It stands for a dent less deep than the plate."""
        wind, vacuum = self.wind_load[0], self.vacuum_load[0]
        model = model_of(self, [eccentric_body(ring) for ring in rings_of(self)])
        pressures = inward_pressures(wind, vacuum + self.suction_coefficient * wind)
        factor = buckling_factor(model, pressures, 0.0 if self.open_top else vacuum * self.radius / 2)
        shallow = [dent["depth"] < min(self.thicknesses) for dent in self.dents]
        return [min(factor, GREATEST_EMPTY_FACTOR) if is_shallow else None for is_shallow in shallow]

    @property
    def empty_stability(self):
        return [factor >= 1 for factor in self.empty_factor]


def derive(tank, edition):
    return DentAnalysis(tank)
