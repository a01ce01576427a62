"""Linear bifurcation of a perfect cylinder under pressure that stays normal to the wall.

The second variation of the energy is that of Brush and Almroth, Buckling of Bars, Plates, and Shells (1975), with
Sanders's rotations. The forces before buckling are those of the linear solution.
"""

import math
from functools import cache
from itertools import count

from common.banded import Banded, dot
from common.shell_model import Cylinder, combination, graded_mesh, mean_square

LANCZOS_STEPS = 25


def softening(cylinder, m, forces, ring_forces, pressure):
    """The loss of stiffness in harmonic m under an inward pressure and its forces, which are the same all round."""
    matrix = cylinder.empty_matrix()
    for point, (axial, hoop, _) in zip(cylinder.points, forces):
        weight, slope = mean_square(m) * point.length, point.hoop_slope(m)
        matrix.add_product(point.first, -weight * axial, point.dw, point.dw)
        matrix.add_product(point.first, -weight * hoop, slope, slope)
        # The second-order change of the enclosed volume.
        matrix.add_product(point.first, -weight * pressure, point.w, point.strains(m)[1])
        matrix.add_product(point.first, weight * pressure, point.v, slope)
    for (_, point), tension in zip(cylinder.ring_points, ring_forces):
        matrix.add_product(point.first, -mean_square(m) * tension, point.hoop_slope(m), point.hoop_slope(m))
    return matrix


def forces_before_buckling(cylinder, m, pressure):
    unknowns = cylinder.under_inward_pressure(m, pressure)
    in_rings = [
        cylinder.model.modulus * ring.area * point.value(point.ring_strains(m, ring)[0], unknowns)
        for ring, point in cylinder.ring_points
    ]
    return [cylinder.membrane_forces(point, m, unknowns) for point in cylinder.points], in_rings


def lowest_factor(stiffness, loss, held):
    """By bisection: below it, and only there, the matrix is positive definite."""
    low, high = 1e-6, 1e9
    while high / low > 1 + 1e-5:
        middle = math.sqrt(low * high)
        low, high = (middle, high) if stiffness.plus(-middle, loss).factorised(held) else (low, middle)
    return low


@cache
def critical_vacuum(model):
    """The pressure, and the waves round the wall. It acts on the wall alone, and not on a roof."""
    cylinder = Cylinder(model, graded_mesh(model))
    forces = forces_before_buckling(cylinder, 0, 1.0)
    lowest = (math.inf, 0)
    for m in count(2):
        pressure = lowest_factor(cylinder.stiffness(m), softening(cylinder, m, *forces, 1.0), cylinder.held(m))
        lowest = min(lowest, (pressure, m))
        if m > 2 * lowest[1] + 10:
            return lowest


def cosines(k, m, n):
    """The mean of cos kθ cos mθ cos nθ, for m and n above zero."""
    return ((abs(m - n) == k) + (m + n == k)) / (4 if k else 2)


def sines(k, m, n):
    """The mean of cos kθ sin mθ sin nθ."""
    return ((abs(m - n) == k) - (m + n == k)) / (4 if k else 2)


class CoupledSoftening:
    """The loss of stiffness under pressures that vary round the wall, and so couple the harmonics of a mode."""

    def __init__(self, cylinder, harmonics, pressures, top_load):
        self.cylinder, self.harmonics, self.pressures = cylinder, harmonics, pressures
        states = [forces_before_buckling(cylinder, k, pressure) for k, pressure in enumerate(pressures)]
        self.levels = []
        for i, point in enumerate(cylinder.points):
            forces = [[point.length * force for force in state[0][i]] for state in states]
            forces[0][0] -= point.length * top_load
            self.levels.append((point, forces))
        for j, (_, point) in enumerate(cylinder.ring_points):
            self.levels.append((point, [(0.0, state[1][j], 0.0) for state in states]))
        self.couplings = [
            [
                (j, k, cosines(k, m, n), sines(k, m, n), sines(m, k, n), sines(n, k, m))
                for j, n in enumerate(harmonics) for k in range(len(pressures)) if k in (abs(m - n), m + n)
            ]
            for m in harmonics
        ]

    def times(self, mode):
        result, r = [[0.0] * self.cylinder.size for _ in mode], self.cylinder.model.radius
        for point, forces in self.levels:
            v, w, dw = ([point.value(row, unknowns) for unknowns in mode] for row in (point.v, point.w, point.dw))
            slope = [-(m * w_m + v_m) / r for m, v_m, w_m in zip(self.harmonics, v, w)]
            for m, couplings, total in zip(self.harmonics, self.couplings, result):
                on_dw = on_slope = on_v = on_w = 0.0
                for j, k, both_cosine, both_sine, own_cosine, own_sine in couplings:
                    (axial, hoop, shear), pressure = forces[k], self.pressures[k] * point.length
                    on_dw -= axial * both_cosine * dw[j] + shear * own_cosine * slope[j]
                    on_slope -= hoop * both_sine * slope[j] + shear * own_sine * dw[j]
                    on_slope += pressure * both_sine * v[j]
                    on_v += pressure * both_sine * (slope[j] + v[j] / r)
                    on_w -= pressure * both_cosine * w[j] / r
                on_v, on_w = on_v - on_slope / r, on_w - m * on_slope / r
                for i, (a, b, c) in enumerate(zip(point.v, point.w, point.dw), start=point.first):
                    total[i] += on_v * a + on_w * b + on_dw * c
        return result


def greatest_eigenvalue(diagonal, beside):
    """Of a tridiagonal matrix."""
    matrix, unit = Banded(0, 1), Banded(0, 1)
    matrix.rows, unit.rows = [list(row) for row in zip([0.0, *beside], diagonal)], [[0.0, 1.0] for _ in diagonal]
    return 1 / lowest_factor(unit, matrix, held=[])


@cache
def buckling_factor(model, pressures, top_load=0.0):
    """On inward pressures that vary as cos mθ from m = 0, with a line load on the top, by Lanczos's method.

    The mode is symmetric about the wind.
    """
    cylinder = Cylinder(model, graded_mesh(model))
    harmonics = range(1, 2 * critical_vacuum(model)[1] + 10)
    factors = [cylinder.stiffness(m).factorised(cylinder.held(m)) for m in harmonics]
    loss = CoupledSoftening(cylinder, harmonics, pressures, top_load)

    def inner(left, right):
        return sum(map(dot, left, right))

    # The first load is a line load on the windward meridian. Each load is the stiffness times its mode.
    load = [cylinder.pressure_load(m, lambda z: 1.0) for m in harmonics]
    previous, diagonal, beside = [[0.0] * cylinder.size for _ in harmonics], [], []
    for _ in range(LANCZOS_STEPS):
        mode = [factor.solve(part) for factor, part in zip(factors, load)]
        norm = math.sqrt(inner(mode, load))
        mode, load = ([[value / norm for value in part] for part in vector] for vector in (mode, load))
        softened = loss.times(mode)
        diagonal.append(inner(mode, softened))
        beside.append(norm)
        previous, load = load, [
            combination((1, a), (-diagonal[-1], b), (-norm, c)) for a, b, c in zip(softened, load, previous)
        ]
    return 1 / greatest_eigenvalue(diagonal, beside[1:])
