"""Symmetric band matrices, solved by Cholesky's method."""

import math
from operator import mul


def dot(left, right):
    return sum(map(mul, left, right))


class Banded:
    """rows[i] holds the columns from i - band to i."""

    def __init__(self, size, band):
        self.band = band
        self.rows = [[0.0] * (band + 1) for _ in range(size)]

    def add_product(self, first, factor, left, right):
        """Adds the symmetric part of factor · left ⊗ right, from the unknown `first` on."""
        used = [k for k in range(len(left)) if left[k] or right[k]]
        for count, i in enumerate(used, start=1):
            row, offset = self.rows[first + i], self.band - i
            a, b = factor * left[i] / 2, factor * right[i] / 2
            for j in used[:count]:
                row[offset + j] += a * right[j] + b * left[j]

    def plus(self, factor, other):
        total = Banded(0, self.band)
        total.rows = [[a + factor * b for a, b in zip(*pair)] for pair in zip(self.rows, other.rows)]
        return total

    def times(self, vector):
        band = self.band
        padded, result = [0.0] * band + list(vector), [0.0] * (band + len(vector))
        for i, (row, value) in enumerate(zip(self.rows, vector)):
            result[i:i + band] = [total + entry * value for total, entry in zip(result[i:i + band], row)]
            result[i + band] = dot(row, padded[i:i + band + 1])
        return result[band:]

    def factorised(self, held):
        """With the unknowns `held` at zero. None if the matrix is not positive definite."""
        band, held, lower = self.band, set(held), []
        for i, given in enumerate(self.rows):
            row = [0.0] * band
            for k in range(max(0, band - i), band):
                j = i - band + k
                if i not in held and j not in held:
                    row[k] = (given[k] - dot(row[:k], lower[j][band - k:])) / lower[j][band]
            pivot = math.inf if i in held else given[band] - dot(row, row)
            if pivot <= 0:
                return None
            lower.append([*row, math.sqrt(pivot)])
        return Factors(lower, band)


class Factors:
    def __init__(self, lower, band):
        size = len(lower)
        self.band = band
        self.lower = [(row[:band], 1 / row[band]) for row in lower]
        self.upper = [
            ([lower[i + k][band - k] if i + k < size else 0.0 for k in range(band, 0, -1)], 1 / lower[i][band])
            for i in reversed(range(size))
        ]

    def substitute(self, triangle, vector):
        band, result = self.band, [0.0] * self.band
        for (row, inverse), value in zip(triangle, vector):
            result.append((value - sum(map(mul, row, result[-band:]))) * inverse)
        return result[:band - 1:-1]

    def solve(self, vector):
        return self.substitute(self.upper, self.substitute(self.lower, vector))
