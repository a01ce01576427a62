"""The coefficients k_1, k_2 and k_3 of Zdravkov's method (2002), from ring theory under Greiner's wind.

In harmonic m a membrane cylinder is a beam of bending stiffness E t r²/m⁴ and shear stiffness E t/(2 (1 + ν) m²), and
a ring is a spring on it. Stiffnesses here are over E, which cancels.
"""

import math

from common.greiner_wind import GREINER, greatest_magnitude, round_the_wall

BENDING_HARMONICS = (2, 3, 4)


def beam_deflections(wall, m, z):
    """At z, under a unit pressure and under a unit line load at z: a cantilever, or a beam on two supports."""
    t, span = min(wall.thicknesses), wall.height
    bending, shear = t * wall.radius**2 / m**4, t / (2 * (1 + wall.poisson_ratio) * m**2)
    if wall.open_top:
        return (
            z**2 * (6 * span**2 - 4 * span * z + z**2) / (24 * bending) + z * (span - z / 2) / shear,
            z**3 / (3 * bending) + z / shear,
        )
    return (
        z * (span**3 - 2 * span * z**2 + z**3) / (24 * bending) + z * (span - z) / (2 * shear),
        z**2 * (span - z) ** 2 / (3 * span * bending) + z * (span - z) / (span * shear),
    )


def bending_share(wall, ring, loaded_height, m):
    """The part of the load on its height of wall that the ring carries as a free ring would."""
    if wall.open_top and not wall.anchored:
        return 1.0
    deflection, flexibility = beam_deflections(wall, m, ring.elevation)
    ring_flexibility = wall.radius**4 / (ring.taken("second_moment") * (m**2 - 1) ** 2)
    return deflection / (flexibility + ring_flexibility) / loaded_height


class Coefficients:
    def __init__(self, wall, ring, loaded_height):
        shares = {m: bending_share(wall, ring, loaded_height, m) for m in BENDING_HARMONICS}
        moments = {m: share * GREINER[m] / (m**2 - 1) for m, share in shares.items()}
        # What goes to the wall as shear flow leaves the ring in plain hoop compression.
        tensions = {m: moments[m] - (1 - share) * GREINER[m] for m, share in shares.items()}
        tensions |= {0: -GREINER[0] - wall.suction_coefficient, 1: -GREINER[1]}

        self.moment = greatest_magnitude(moments)
        self.shear = greatest_magnitude({m: m * moment for m, moment in moments.items()}, math.sin)
        self.compression, self.tension = min(round_the_wall(tensions)), max(round_the_wall(tensions))
