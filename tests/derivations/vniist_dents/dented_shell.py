"""An elastic cylinder with a squared-cosine dent, under moderately large rotations.

The membrane strains are those of Sanders, Nonlinear theories for thin shells (1963), measured from the dented shape
as in Marguerre's theory of shallow shells. The dent repeats round the wall, far enough apart that each acts alone.
"""

import math
from typing import NamedTuple

from common.banded import dot
from common.hermite import mesh
from common.shell_model import NODE, U, V, W, Cylinder, Point, mean_square

SPACING_IN_WIDTHS = 4
WAVES_IN_WIDTH = 5
ELEMENTS_IN_HEIGHT = 8
# Bending dies away within this many times √(r t) of the dent.
RIM = 2.5


class Dent(NamedTuple):
    elevation: float
    width: float
    height: float
    depth: float

    def depth_at(self, s, z):
        return self.depth * bell(s, self.width)[0] * bell(z - self.elevation, self.height)[0]

    def slopes(self, s, z):
        """Of the outward deviation, up the wall and round it."""
        (across, d_across), (up, d_up) = bell(s, self.width), bell(z - self.elevation, self.height)
        return -self.depth * across * d_up, -self.depth * d_across * up


def bell(x, extent):
    """The squared cosine and its slope."""
    if abs(x) >= extent / 2:
        return 0.0, 0.0
    return math.cos(math.pi * x / extent) ** 2, -math.pi / extent * math.sin(2 * math.pi * x / extent)


class Loads(NamedTuple):
    top_load: float
    gas_pressure: float
    liquid_weight: float
    design_level: float

    def pressure(self, level, z):
        return self.gas_pressure + self.liquid_weight * max(0.0, level - z)


def first_principal(axial, hoop, shear):
    return (axial + hoop) / 2 + math.hypot((axial - hoop) / 2, shear)


class DentedShell:
    """A displacement is a list over the unknowns of common.shell_model, and each item a list over the harmonics."""

    def __init__(self, model, dent, loads):
        self.model, self.dent, self.loads = model, dent, loads
        self.cylinder = Cylinder(model, mesh(model.stations, self.element_size))
        self.centre = self.cylinder.point_at(dent.elevation)

        repeats = max(1, int(2 * math.pi * model.radius / (SPACING_IN_WIDTHS * dent.width)))
        highest = 2 * math.pi * model.radius * WAVES_IN_WIDTH / dent.width
        self.harmonics = range(0, int(highest) + 1, repeats)
        count = 3 * len(self.harmonics) // 2
        self.angles = [(j + 0.5) * math.pi / (repeats * count) for j in range(count)]
        self.cos, self.sin = (self.table(wave, self.angles) for wave in (math.cos, math.sin))
        self.mean_cos, self.mean_sin = ([[x / count for x in row] for row in zip(*t)] for t in (self.cos, self.sin))
        self.initial_slopes = [self.slopes_at(point, self.angles) for point in self.cylinder.points]
        self.factors = [self.stiffened(m).factorised(self.cylinder.held(m)) for m in self.harmonics]

    def element_size(self, z):
        beyond = max(0.0, abs(z - self.dent.elevation) - self.dent.height / 2)
        # A deep dent wrinkles as it is pushed out.
        deep = self.dent.depth > 5 * self.model.thickness_at(self.dent.elevation)
        return self.dent.height / (ELEMENTS_IN_HEIGHT * (2 if deep else 1)) + beyond

    def table(self, wave, angles):
        return [[wave(m * angle) for m in self.harmonics] for angle in angles]

    def slopes_at(self, point, angles):
        return [self.dent.slopes(self.model.radius * angle, point.elevation) for angle in angles]

    def assumed_tension(self, point):
        """It is added to both sides of the equations, only so that the iteration converges sooner."""
        return self.loads.pressure(self.loads.design_level, point.elevation) * self.model.radius

    def stiffened(self, m):
        matrix = self.cylinder.stiffness(m)
        for point in self.cylinder.points:
            slope = point.hoop_slope(m)
            matrix.add_product(point.first, mean_square(m) * point.length * self.assumed_tension(point), slope, slope)
        return matrix

    def at_rest(self):
        return [[0.0] * len(self.harmonics) for _ in range(self.cylinder.size)]

    def amplitudes(self, displacement, point, offset, derivative=0):
        p, q, r, s = point.shapes[derivative]
        low = point.first + offset
        rows = displacement[low:low + 2] + displacement[low + NODE:low + NODE + 2]
        return [p * a + q * b + r * c + s * d for a, b, c, d in zip(*rows)]

    def rebound(self, displacement):
        return sum(self.amplitudes(displacement, self.centre, W))

    def kinematics(self, displacement, point, cos, sin):
        """At each angle of the tables: the three linear strains, and the slopes up the wall and round it."""
        r, harmonics = self.model.radius, self.harmonics
        u, du, v, dv, w, dw = (self.amplitudes(displacement, point, k, d) for k in (U, V, W) for d in (0, 1))
        hoop = [(m * v_m + w_m) / r for m, v_m, w_m in zip(harmonics, v, w)]
        shear = [dv_m - m * u_m / r for m, dv_m, u_m in zip(harmonics, dv, u)]
        slope = [-(m * w_m + v_m) / r for m, v_m, w_m in zip(harmonics, v, w)]
        return [(dot(c, du), dot(c, hoop), dot(s, shear), dot(c, dw), dot(s, slope)) for c, s in zip(cos, sin)]

    @staticmethod
    def rotation_strains(a, b, a0, b0):
        return (a0 + a / 2) * a, (b0 + b / 2) * b, a0 * b + b0 * a + a * b

    def nonlinear_forces(self, displacement, point, initial):
        """What does work on each of the five quantities of `kinematics`, beyond the linear stiffness."""
        stiffness, assumed = self.model.plane_modulus * point.thickness, self.assumed_tension(point)
        forces = []
        for (*linear, a, b), (a0, b0) in zip(self.kinematics(displacement, point, self.cos, self.sin), initial):
            extra = self.model.resultants(stiffness, *self.rotation_strains(a, b, a0, b0))
            axial, hoop, shear = self.model.resultants(stiffness, *linear)
            axial, hoop, shear, a1, b1 = axial + extra[0], hoop + extra[1], shear + extra[2], a0 + a, b0 + b
            forces.append((*extra, axial * a1 + shear * b1, hoop * b1 + shear * a1 - assumed * b))
        tables = self.mean_cos, self.mean_cos, self.mean_sin, self.mean_cos, self.mean_sin
        return [[dot(row, values) for row in table] for table, values in zip(tables, zip(*forces))]

    def net_load(self, displacement, level):
        """The loads less the nonlinear forces. In equilibrium, its linear response is the same displacement."""
        r, harmonics, load = self.model.radius, self.harmonics, self.at_rest()
        load[-NODE + U][0] = -self.loads.top_load
        for point, initial in zip(self.cylinder.points, self.initial_slopes):
            on_du, hoop, on_dv, on_dw, slope = self.nonlinear_forces(displacement, point, initial)
            on_u = [-m * shear / r for m, shear in zip(harmonics, on_dv)]
            on_v = [(m * n - q) / r for m, n, q in zip(harmonics, hoop, slope)]
            on_w = [(n - m * q) / r for m, n, q in zip(harmonics, hoop, slope)]
            on_w[0] -= self.loads.pressure(level, point.elevation)
            for offset, on_value, on_slope in ((U, on_u, on_du), (V, on_v, on_dv), (W, on_w, on_dw)):
                for k, value, gradient in zip((0, 1, NODE, NODE + 1), *point.shapes[:2]):
                    i, p, q = point.first + offset + k, point.length * value, point.length * gradient
                    load[i] = [total - p * x - q * y for total, x, y in zip(load[i], on_value, on_slope)]
        return load

    def linear_response(self, load):
        return list(zip(*(factor.solve(column) for factor, column in zip(self.factors, zip(*load)))))

    def curvatures(self, displacement, point, cos, sin):
        columns = list(zip(*displacement))
        amplitudes = [[point.value(row, q) for row in point.curvatures(m)] for m, q in zip(self.harmonics, columns)]
        axial, hoop, twist = zip(*amplitudes)
        return [(dot(c, axial), dot(c, hoop), dot(s, twist)) for c, s in zip(cos, sin)]

    def stresses(self, displacement):
        """The course, and the first principal stresses of a face and of the mid-surface, over the dent and its rim."""
        model, nodes, rim = self.model, self.cylinder.nodes, RIM * self.model.bending_length
        angles = [(self.dent.width / 2 + rim) / model.radius * j / 24 for j in range(25)]
        tables = self.table(math.cos, angles), self.table(math.sin, angles)
        points = [Point(model, nodes, e, k / 4) for e in range(len(nodes) - 1) for k in range(5)]
        for point in points:
            if abs(point.elevation - self.dent.elevation) > self.dent.height / 2 + rim:
                continue
            moved, bent = self.kinematics(displacement, point, *tables), self.curvatures(displacement, point, *tables)
            for (*linear, a, b), curvatures, initial in zip(moved, bent, self.slopes_at(point, angles)):
                strains = [x + y for x, y in zip(linear, self.rotation_strains(a, b, *initial))]
                inside, middle, outside = (
                    first_principal(*model.resultants(
                        model.plane_modulus, *(e + side * point.thickness * k for e, k in zip(strains, curvatures))
                    ))
                    for side in (-0.5, 0.0, 0.5)
                )
                yield point.course, max(inside, outside), middle
