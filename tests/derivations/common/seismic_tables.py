"""Tables that the earthquake calculations share.

The recommended spectra of EN 1998-1, 3.2.2.2, as public calculations give them, and the table of EN 1998-4's
simplified procedure, which is table 4 of L. A. Zdravkov's paper on two steel tanks under seismic influence.
"""

from collections import namedtuple

Ground = namedtuple("Ground", "S T_B T_C T_D")
_GROUNDS = {
    1: {
        "A": Ground(1.0, 0.15, 0.4, 2.0),
        "B": Ground(1.2, 0.15, 0.5, 2.0),
        "C": Ground(1.15, 0.20, 0.6, 2.0),
        "D": Ground(1.35, 0.20, 0.8, 2.0),
        "E": Ground(1.4, 0.15, 0.5, 2.0),
    },
    2: {
        "A": Ground(1.0, 0.05, 0.25, 1.2),
        "B": Ground(1.35, 0.05, 0.25, 1.2),
        "C": Ground(1.5, 0.10, 0.25, 1.2),
        "D": Ground(1.8, 0.10, 0.30, 1.2),
        "E": Ground(1.6, 0.05, 0.25, 1.2),
    },
}

# Masses are shares of the liquid's, and heights shares of its depth. C_c is in s/√m.
Modes = namedtuple("Modes", "C_i C_c m_i m_c h_i h_c h_i_below_base h_c_below_base")
_MODES_BY_SLENDERNESS = {
    0.3: Modes(9.28, 2.09, 0.176, 0.824, 0.400, 0.521, 2.640, 3.414),
    0.5: Modes(7.74, 1.74, 0.300, 0.700, 0.400, 0.543, 1.460, 1.517),
    0.7: Modes(6.97, 1.60, 0.414, 0.586, 0.401, 0.571, 1.009, 1.011),
    1.0: Modes(6.36, 1.52, 0.548, 0.452, 0.419, 0.616, 0.721, 0.785),
    1.5: Modes(6.06, 1.48, 0.686, 0.314, 0.439, 0.690, 0.555, 0.734),
    2.0: Modes(6.21, 1.48, 0.763, 0.237, 0.448, 0.751, 0.500, 0.764),
    2.5: Modes(6.56, 1.48, 0.810, 0.190, 0.452, 0.794, 0.480, 0.796),
    3.0: Modes(7.03, 1.48, 0.842, 0.158, 0.453, 0.825, 0.472, 0.825),
}


def ground_of(tank):
    return _GROUNDS[tank["site.seismic.spectrum_type"]][tank["site.seismic.ground_type"]]


def modes_at(slenderness):
    """For a depth of liquid over the radius."""
    rows = list(_MODES_BY_SLENDERNESS)
    if not rows[0] <= slenderness <= rows[-1]:
        raise ValueError(f"H/R = {slenderness:.3g} is outside the table")
    return Modes(*(interpolate(slenderness, rows, column) for column in zip(*_MODES_BY_SLENDERNESS.values())))


def interpolate(x, xs, ys):
    """Along straight lines, and level beyond the ends."""
    if x <= xs[0]:
        return ys[0]
    for left, right, low, high in zip(xs, xs[1:], ys, ys[1:]):
        if x <= right:
            return low + (high - low) * (x - left) / (right - left)
    return ys[-1]
