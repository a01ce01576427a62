"""A thin elastic cylinder with a stepped wall and rings, by Ritz's method.

The strains are those of Sanders, An improved first-approximation theory for thin shells (NASA TR R-24, 1959). In
harmonic m the displacements are u cos mθ upward, v sin mθ round the wall and w cos mθ outward, each a cubic Hermite
curve up the wall. A node's unknowns are u, u', v, v', w and w'. Energies are means round the circumference.
"""

import math
from functools import cache
from typing import NamedTuple

from common.banded import Banded, dot
from common.greiner_wind import greatest_magnitude
from common.hermite import GAUSS, mesh, shapes

U, V, W, NODE = 0, 2, 4, 6


class Model(NamedTuple):
    radius: float
    tops: tuple
    thicknesses: tuple
    modulus: float
    poisson_ratio: float
    rings: tuple
    fixed_base: bool
    top_held_round: bool

    @property
    def plane_modulus(self):
        return self.modulus / (1 - self.poisson_ratio**2)

    @property
    def bending_length(self):
        return math.sqrt(self.radius * min(self.thicknesses))

    @property
    def stations(self):
        rings = [ring.elevation for ring in self.rings]
        return sorted({0.0, *rings, *(top for top in self.tops if all(abs(top - z) > 1e-6 for z in rings))})

    def course_at(self, elevation):
        return sum(top < elevation for top in self.tops[:-1])

    def thickness_at(self, elevation):
        return self.thicknesses[self.course_at(elevation)]

    def resultants(self, stiffness, axial, hoop, shear):
        """Hooke's law in plane stress."""
        nu = self.poisson_ratio
        return stiffness * (axial + nu * hoop), stiffness * (hoop + nu * axial), stiffness * (1 - nu) / 2 * shear


def model_of(wall, rings, modulus=None):
    fixed = wall.tank.get("options.analysis.base", "fixed") == "fixed"
    plates = wall.radius, tuple(wall.tops), tuple(wall.thicknesses), modulus or wall.modulus, wall.poisson_ratio
    return Model(*plates, tuple(rings), fixed, not wall.open_top)


def graded_mesh(model):
    """Fine at the edges and the rings, where the wall bends."""
    edges = [0.0, model.tops[-1], *(ring.elevation for ring in model.rings)]
    return mesh(model.stations, lambda z: model.bending_length / 2 + min(abs(z - edge) for edge in edges))


def combination(*terms):
    """The sum of factor · row over pairs of a factor and a row."""
    factors, rows = zip(*terms)
    return [dot(factors, column) for column in zip(*rows)]


class Point:
    """A level in an element. Its rows give a quantity from the element's twelve unknowns."""

    def __init__(self, model, nodes, element, place, weight=0.0):
        low, high = nodes[element], nodes[element + 1]
        self.first, self.radius = NODE * element, model.radius
        self.elevation, self.length = low + place * (high - low), weight * (high - low)
        self.course = model.course_at((low + high) / 2)
        self.thickness = model.thicknesses[self.course]
        self.shapes = shapes(place, high - low)
        self.u, self.du, _ = self.rows(U)
        self.v, self.dv, _ = self.rows(V)
        self.w, self.dw, self.ddw = self.rows(W)

    def rows(self, offset):
        before, after = [0.0] * offset, [0.0] * (NODE - 2 - offset)
        return [[*before, *shape[:2], *after, *before, *shape[2:], *after] for shape in self.shapes]

    def value(self, row, unknowns):
        return dot(row, unknowns[self.first:self.first + 2 * NODE])

    def strains(self, m):
        """Axial and hoop, which vary as cos mθ, and shear, which varies as sin mθ."""
        r = self.radius
        return self.du, combination((m / r, self.v), (1 / r, self.w)), combination((1, self.dv), (-m / r, self.u))

    def curvatures(self, m):
        r = self.radius
        twist = combination((2 * m / r, self.dw), (1.5 / r, self.dv), (0.5 * m / r**2, self.u))
        return combination((-1, self.ddw)), combination((m / r**2, self.v), (m**2 / r**2, self.w)), twist

    def hoop_slope(self, m):
        """It varies as sin mθ."""
        return combination((-m / self.radius, self.w), (-1 / self.radius, self.v))

    def ring_strains(self, m, ring):
        """The stretch and the curvature of a ring's centroid. The ring bends in its plane only."""
        outer = self.radius + ring.eccentricity
        curvature = combination(((m**2 - 1) / outer**2, self.w))
        turn = combination((m, self.v), (1, self.w), (-m * ring.eccentricity, self.hoop_slope(m)))
        return combination((1 / outer, turn)), curvature


def mean_square(m):
    """Of cos mθ."""
    return 0.5 if m else 1.0


class Cylinder:
    def __init__(self, model, nodes):
        self.model, self.nodes, self.size = model, nodes, NODE * len(nodes)
        self.points = [Point(model, nodes, e, *gauss) for e in range(len(nodes) - 1) for gauss in GAUSS]
        self.ring_points = [(ring, self.point_at(ring.elevation)) for ring in model.rings]

    def point_at(self, elevation):
        element = sum(node < elevation for node in self.nodes[1:-1])
        low, high = self.nodes[element:element + 2]
        return Point(self.model, self.nodes, element, (elevation - low) / (high - low))

    def empty_matrix(self):
        return Banded(self.size, 2 * NODE - 1)

    def held(self, m):
        """The base is held down. A roof holds the top round, and leaves it free to move vertically."""
        top = self.size - NODE
        held = [U, V, W] + [W + 1] * self.model.fixed_base
        held += [top + V, top + W] * self.model.top_held_round
        return held if m else held + [node + k for node in range(0, self.size, NODE) for k in (V, V + 1)]

    def stiffness(self, m):
        model, matrix, nu = self.model, self.empty_matrix(), self.model.poisson_ratio
        for point in self.points:
            stretching = mean_square(m) * point.length * model.plane_modulus * point.thickness
            bending = stretching * point.thickness**2 / 12
            for factor, (axial, hoop, shear) in ((stretching, point.strains(m)), (bending, point.curvatures(m))):
                matrix.add_product(point.first, factor, axial, axial)
                matrix.add_product(point.first, factor, hoop, combination((1, hoop), (2 * nu, axial)))
                matrix.add_product(point.first, factor * (1 - nu) / 2, shear, shear)
        for ring, point in self.ring_points:
            factor = mean_square(m) * model.modulus * (1 + ring.eccentricity / model.radius)
            for section, row in zip((ring.area, ring.inertia), point.ring_strains(m, ring)):
                matrix.add_product(point.first, factor * section, row, row)
        return matrix

    def pressure_load(self, m, outward_at):
        load = [0.0] * self.size
        for point in self.points:
            force = mean_square(m) * point.length * outward_at(point.elevation)
            for k, share in enumerate(point.w):
                load[point.first + k] += force * share
        return load

    def under_inward_pressure(self, m, pressure):
        return self.stiffness(m).factorised(self.held(m)).solve(self.pressure_load(m, lambda z: -pressure))

    def membrane_forces(self, point, m, unknowns):
        strains = [point.value(row, unknowns) for row in point.strains(m)]
        return self.model.resultants(self.model.plane_modulus * point.thickness, *strains)


class RingForces(NamedTuple):
    moment: float
    shear: float
    axial: float


@cache
def greatest_ring_forces(model, pressures):
    """In each ring, under inward pressures that vary as cos mθ from m = 0."""
    cylinder = Cylinder(model, graded_mesh(model))
    solutions = [cylinder.under_inward_pressure(m, pressure) for m, pressure in enumerate(pressures)]
    forces = []
    for ring, point in cylinder.ring_points:
        tensions, moments = {}, {}
        for m, unknowns in enumerate(solutions):
            stretch, curvature = (point.value(row, unknowns) for row in point.ring_strains(m, ring))
            moments[m] = model.modulus * ring.inertia * curvature
            # In a curved bar the inner fibres are the shorter, so bending about the centroid has a resultant too.
            tensions[m] = model.modulus * ring.area * stretch - moments[m] / (model.radius + ring.eccentricity)
        shears = {m: m * moment / model.radius for m, moment in moments.items()}
        peaks = greatest_magnitude(moments), greatest_magnitude(shears, math.sin), greatest_magnitude(tensions)
        forces.append(RingForces(*peaks))
    return forces
