"""The weighted smeared wall method of Chen, Rotter and Doerich.

Zeybek, Design of cylindrical steel liquid tanks with stepped walls using One-foot method (2021), eq. 6, in which h_i
is the depth below the top of the half-wave.
"""

import math


def smeared_thickness(wall, top, length):
    """Of a half-wave of this length that hangs from the elevation top."""
    def weighted_depth(elevation):
        depth = min(max(top - elevation, 0.0), length)
        return depth - length / (2 * math.pi) * math.sin(2 * math.pi * depth / length)

    courses = zip(wall.thicknesses, wall.bottoms, wall.tops)
    return (sum(t**3 * (weighted_depth(low) - weighted_depth(high)) for t, low, high in courses) / length) ** (1 / 3)
