"""A stepped wall as a wall of its least thickness, and the rings that it needs.

Zdravkov, Check of shell of cylindrical aboveground steel tanks for loss of stability, eqs. 13, 14 and 16; Zdravkov,
Determination of the efforts and define necessary section of intermediate wind girders (2002), section 1.
"""

import math

from common.wall import Wall


class TransformedShell(Wall):
    """A subclass gives max_unstiffened_height."""

    @property
    def least_thickness(self):
        return min(self.thicknesses)

    @property
    def shortenings(self):
        return [(self.least_thickness / t) ** 2.5 for t in self.thicknesses]

    def transformed(self, bottom, top):
        return sum(h * factor for h, factor in zip(self.overlaps(bottom, top), self.shortenings))

    def real_elevation(self, place):
        """Of a place on the transformed shell."""
        i = next(i for i in self.indices if place <= self.transformed(0, self.tops[i]))
        return self.bottoms[i] + (place - self.transformed(0, self.bottoms[i])) / self.shortenings[i]

    @property
    def transformed_height(self):
        return self.transformed(0, self.height)

    @property
    def transformed_bay_height(self):
        return [self.transformed(*bay) for bay in self.bays]

    @property
    def unstiffened_height(self):
        return [height <= self.max_unstiffened_height for height in self.transformed_bay_height]

    @property
    def rings_required(self):
        return math.ceil(self.transformed_height / self.max_unstiffened_height) - 1

    @property
    def ring_elevation(self):
        bays = self.rings_required + 1
        return [self.real_elevation(self.transformed_height * k / bays) for k in range(1, bays)]
