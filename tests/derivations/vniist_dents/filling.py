"""The path of a dented wall as the liquid rises, through any snap.

The steps are of arc length in the plane of level and rebound, after Riks (1979). Each equilibrium is found by the
acceleration of Anderson, Iterative procedures for nonlinear integral equations (1965). The steel stays elastic.
"""

import math
from functools import cache
from itertools import chain
from typing import NamedTuple

from common.banded import Banded, dot
from common.shell_model import combination
from vniist_dents.dented_shell import DentedShell

TOLERANCE = 2e-4
MOST_ITERATIONS, MOST_STEPS = 150, 100
LONGEST_STEP, SHORTEST_STEP = 0.25, 0.04


def least_residual_weights(products):
    """The weights, which add up to 1, of the least mix of residuals whose products are this lower triangle."""
    matrix = Banded(len(products), len(products))
    for row, given in zip(matrix.rows, products):
        row[-len(given):] = [*given[:-1], given[-1] * (1 + 1e-10)]
    weights = matrix.factorised([]).solve([1.0] * len(products))
    return [weight / sum(weights) for weight in weights]


def fixed_point(improved, guess, product):
    """Of a function of a vector, in the norm of an inner product. None if it is not found."""
    results, residuals, products = [], [], []
    for _ in range(MOST_ITERATIONS):
        results.append(improved(guess))
        residuals.append([new - old for new, old in zip(results[-1], guess)])
        products.append([product(residuals[-1], residual) for residual in residuals])
        if products[-1][-1] < TOLERANCE**2:
            return guess
        guess = combination(*zip(least_residual_weights(products), results))
    return None


class State(NamedTuple):
    """The stresses are the greatest in each course that the dent and its rim reach."""

    level: float
    rebound: float
    surface_stresses: dict
    membrane_stresses: dict


class Filling:
    """A vector here is a displacement, then the load whose linear response it is, then the level."""

    def __init__(self, model, dent, loads):
        self.shell, self.design_level = DentedShell(model, dent, loads), loads.design_level
        swelling = loads.pressure(loads.design_level, 0.0) * model.radius**2 / (model.modulus * model.thicknesses[0])
        self.travel = dent.depth + swelling
        self.work = loads.pressure(loads.design_level, 0.0) * self.travel * dent.height
        self.size = self.shell.cylinder.size * len(self.shell.harmonics)

    def displacement(self, vector):
        count = len(self.shell.harmonics)
        return [vector[i:i + count] for i in range(0, self.size, count)]

    def place(self, vector):
        """In the plane of level and rebound, each of which runs from about 0 to about 1."""
        return vector[-1] / self.design_level, self.shell.rebound(self.displacement(vector)) / self.travel

    def product(self, left, right):
        """The work of one vector's load on the other's displacement, with a term for their levels."""
        return dot(left, right[self.size:-1]) / self.work + left[-1] * right[-1] / self.design_level**2

    def equilibrium(self, guess, direction=(1.0, 0.0)):
        """That which lies square to a direction from the guess. By default, that at the same level."""
        aim = dot(direction, self.place(guess))

        def improved(vector):
            load = self.shell.net_load(self.displacement(vector), vector[-1])
            overshoot = dot(direction, self.place(vector)) - aim
            return [*chain(*self.shell.linear_response(load), *load), vector[-1] - overshoot * self.design_level]

        return fixed_point(improved, guess, self.product)

    def step_beyond(self, before, last):
        """Shorter as the path flattens, so as not to pass over a brief fall of the level."""
        chord = combination((1, self.place(last)), (-1, self.place(before)))
        length = math.hypot(*chord)
        direction = [part / length for part in chord]
        ratio = max(SHORTEST_STEP, LONGEST_STEP * direction[0]) / length
        for share in (ratio, ratio / 2, ratio / 4, ratio / 8):
            guess = combination((1 + share, last), (-share, before))
            found = self.equilibrium(guess, direction)
            if found and math.dist(self.place(found), self.place(guess)) < SHORTEST_STEP:
                return found
        raise ArithmeticError("the dented wall finds no equilibrium")

    def at_design_level(self, before, beyond):
        share = (self.design_level - before[-1]) / (beyond[-1] - before[-1])
        return self.equilibrium(combination((1 - share, before), (share, beyond)))

    def path(self):
        """From a level at which the liquid has not yet reached the dent."""
        dent = self.shell.dent
        dry = min(dent.elevation - dent.height / 2, 0.8 * self.design_level)
        before = self.equilibrium([*[0.0] * 2 * self.size, dry])
        last = self.equilibrium([*before[:-1], dry + 0.15 * self.design_level])
        yield before
        for _ in range(MOST_STEPS):
            if last[-1] >= self.design_level:
                yield self.at_design_level(before, last)
                return
            yield last
            before, last = last, self.step_beyond(before, last)
        raise ArithmeticError("the path does not reach the design level")

    def state_of(self, vector):
        displacement, surface, membrane = self.displacement(vector), {}, {}
        for course, on_face, in_middle in self.shell.stresses(displacement):
            surface[course] = max(on_face, surface.get(course, 0.0))
            membrane[course] = max(in_middle, membrane.get(course, 0.0))
        return State(vector[-1], self.shell.rebound(displacement), surface, membrane)


@cache
def states_of_filling(model, dent, loads, yield_strengths):
    """Up to the design level, or to the first state in which a face has yielded."""
    filling, states = Filling(model, dent, loads), []
    for vector in filling.path():
        states.append(filling.state_of(vector))
        if use_of(states[-1].surface_stresses, yield_strengths) > 1:
            break
    return states


def use_of(stresses, limits):
    return max(stress / limits[course] for course, stress in stresses.items())
