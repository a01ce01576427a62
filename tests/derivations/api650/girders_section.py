"""The section of a wind girder with the shell that acts with it, as a sum of rectangles.

The strip of shell is that of API 650, 5.9: 16 t to each side of a top girder, and 0.6 √(r t) of an intermediate one.
The local buckling of its plates follows Timoshenko and Gere, Theory of Elastic Stability, chapter 9.
"""

import math

from common.model import is_top, ring_plates

FILLETS = 1.05


class Section:
    def __init__(self, model, index):
        self.model = model
        self.ring = model.rings[index]
        self.elevation = self.ring["elevation"]
        self.is_top = is_top(self.ring)
        self.loss = self.ring.get("corrosion_allowance", 0.0) if model.takes_corrosion else 0.0

        self.is_lowest, self.is_highest = index == 0, index == len(model.rings) - 1
        self.space_below = self.elevation - (0.0 if self.is_lowest else model.rings[index - 1]["elevation"])
        self.space_above = (model.height if self.is_highest else model.rings[index + 1]["elevation"]) - self.elevation

    # The strip of shell

    def acting_length(self, plate):
        return 16 * plate if self.is_top else 0.6 * math.sqrt(self.model.radius * plate)

    def plate_that_reaches(self, distance):
        return distance / 16 if self.is_top else (distance / 0.6) ** 2 / self.model.radius

    @property
    def courses(self):
        """The thickness of each, and its distance from the ring."""
        model = self.model
        return [
            (plate, max(bottom - self.elevation, self.elevation - top, 0.0))
            for plate, bottom, top in zip(model.thickness, model.bottoms, model.tops)
        ]

    @property
    def own_plate(self):
        return min(plate for plate, distance in self.courses if distance == 0)

    @property
    def shell_reach(self):
        return self.acting_length(self.own_plate)

    @property
    def shell_thickness(self):
        """Each course admits a strip that is no thicker than itself, or one too short to reach it."""
        return min(max(plate, self.plate_that_reaches(distance)) for plate, distance in self.courses)

    @property
    def shell_length(self):
        """The strip ends at an edge of the shell, and halfway to the next ring.

        It is measured from the faces of the web, which gives the two moduli of table 5.20a that Zeybek (2021) quotes.
        """
        reach = self.acting_length(self.shell_thickness) + (self.ring["thickness"] - self.loss) / 2
        below = self.space_below if self.is_lowest else self.space_below / 2
        above = self.space_above if self.is_highest else self.space_above / 2
        return min(reach, below) + min(reach, above)

    # Properties

    @property
    def is_dimensioned(self):
        return self.ring.get("section") is not None

    def with_strip(self, plate, length):
        """The second moment and the least section modulus, for bending in the ring's plane."""
        plates = [(-plate, 0.0, length), *ring_plates(self.ring, self.loss)]
        area, first, second = (
            sum(height * (outer**n - inner**n) / n for inner, outer, height in plates) for n in (1, 2, 3)
        )
        centroid = first / area
        second_moment = second - area * centroid**2
        farthest_fibre = max(centroid + plate, self.ring["width"] - centroid)
        return {"second_moment": second_moment, "section_modulus": second_moment / farthest_fibre}

    def provided(self, name):
        """A stated property counts, unless the ring falls short of it even with the longest strip in use."""
        stated = self.ring.get(name)
        if not self.is_dimensioned:
            return stated
        longest_strip = 2 * max(0.78 * math.sqrt(self.model.radius * self.own_plate), 16 * self.own_plate)
        if stated is not None and stated <= FILLETS * self.with_strip(self.own_plate, longest_strip)[name]:
            return stated
        return self.with_strip(self.shell_thickness, self.shell_length)[name]

    def local_buckling_stress(self, elastic_modulus):
        """The lesser of the web's and the outer flange's, each a long plate with hinged edges."""

        def buckling_stress(factor, breadth, plate):
            return factor * math.pi**2 * elastic_modulus / (12 * (1 - 0.3**2)) * (plate / breadth) ** 2

        ring = self.ring
        width, web = ring["width"], ring["thickness"] - self.loss
        if ring["section"] in ("flat", "curb-angle"):
            return buckling_stress(0.57, width, web)

        flange_width, flange = ring["flange_width"], ring.get("flange_thickness", ring["thickness"]) - self.loss
        has_lip = ring["section"] == "formed-plate" and ring.get("lip_width", 0.0) > 0
        return min(
            buckling_stress(23.9 if flange_width >= width / 12 else 0.57, width, web),
            buckling_stress(4 if has_lip else 0.43, flange_width, flange),
        )
