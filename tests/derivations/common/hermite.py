"""Cubic Hermite elements on a line. Each node has a value and a slope."""

import math

# Gauss's four points on 0 to 1, with their weights.
GAUSS = [
    ((1 + side * math.sqrt(3 / 7 + sign * 2 / 7 * math.sqrt(6 / 5))) / 2, (18 - sign * math.sqrt(30)) / 72)
    for side, sign in ((-1, 1), (-1, -1), (1, -1), (1, 1))
]


def shapes(x, length):
    """The four shape functions at the fraction x of an element, then their slopes and their curvatures."""
    values = (1 - 3 * x**2 + 2 * x**3, length * x * (1 - x) ** 2, 3 * x**2 - 2 * x**3, length * x**2 * (x - 1))
    slopes = (6 * x * (x - 1) / length, (1 - x) * (1 - 3 * x), 6 * x * (1 - x) / length, x * (3 * x - 2))
    curvatures = ((12 * x - 6) / length**2, (6 * x - 4) / length, (6 - 12 * x) / length**2, (6 * x - 2) / length)
    return values, slopes, curvatures


def mesh(stations, size_at):
    """Nodes at every station. An element is halved until it is no longer than size_at its middle."""
    def divided(low, high):
        middle = (low + high) / 2
        return [high] if high - low <= size_at(middle) else divided(low, middle) + divided(middle, high)

    return [stations[0], *(node for low, high in zip(stations, stations[1:]) for node in divided(low, high))]
