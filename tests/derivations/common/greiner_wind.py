"""Greiner's wind pressure round a cylinder, from Zeybek, Design of cylindrical steel liquid tanks with stepped walls
using One-foot method (2021), section 5."""

import math

# The inward pressure that varies as cos mθ, from m = 0, over the pressure on the windward meridian.
GREINER = (-0.55, 0.25, 1.0, 0.45, -0.15)
HALF_CIRCLE = [math.radians(tenth / 10) for tenth in range(1801)]


def inward_pressures(wind, uniform):
    """The terms of a wind together with a uniform inward pressure."""
    return (wind * GREINER[0] + uniform, *(wind * term for term in GREINER[1:]))


def round_the_wall(amplitudes, wave=math.cos, angles=HALF_CIRCLE):
    """The sum of a Fourier series, given as {m: amplitude}, at each angle from the wind."""
    return [sum(amplitude * wave(m * angle) for m, amplitude in amplitudes.items()) for angle in angles]


def greatest_magnitude(amplitudes, wave=math.cos, angles=HALF_CIRCLE):
    return max(map(abs, round_the_wall(amplitudes, wave, angles)))
