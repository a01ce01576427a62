"""Zdravkov (2002), section 2.1: a vertical strip of the wall as a beam on springs, under a unit pressure."""

from common.banded import Banded
from common.hermite import GAUSS, mesh, shapes


def tributary_heights(model, on_foundation):
    """The reaction of each ring, which is a spring of E A/r². The foundation is the wall's own E t/r²."""
    nodes = mesh(model.stations, lambda z: model.bending_length / 2)
    stiffness, load = Banded(2 * len(nodes), 3), [0.0] * (2 * len(nodes))
    for index, (low, high) in enumerate(zip(nodes, nodes[1:])):
        t = model.thickness_at((low + high) / 2)
        for place, weight in GAUSS:
            value, _, curvature = shapes(place, high - low)
            length = weight * (high - low)
            stiffness.add_product(2 * index, length * model.plane_modulus * t**3 / 12, curvature, curvature)
            if on_foundation:
                stiffness.add_product(2 * index, length * model.modulus * t / model.radius**2, value, value)
            for k, share in enumerate(value):
                load[2 * index + k] += length * share

    springs = {2 * nodes.index(ring.elevation): model.modulus * ring.area / model.radius**2 for ring in model.rings}
    for unknown, spring in springs.items():
        stiffness.add_product(unknown, spring, [1.0], [1.0])
    held = [0] + [1] * model.fixed_base + [2 * len(nodes) - 2] * model.top_held_round
    deflection = stiffness.factorised(held).solve(load)
    return [spring * deflection[unknown] for unknown, spring in springs.items()]
