"""Stiffening rings as sums of rectangles, bent in their own plane. Distances run outward from the shell's outside.

The lengths of shell that act with a ring are API 650's: 16 t at a top girder, and 0.6 √(r t) at an intermediate one.
"""

import math
from typing import NamedTuple

FILLET_MARGIN = 1.05


class Rectangle(NamedTuple):
    inner: float
    outer: float
    height: float

    @property
    def area(self):
        return (self.outer - self.inner) * self.height

    @property
    def centre(self):
        return (self.inner + self.outer) / 2


class Section:
    def __init__(self, parts):
        self.area = sum(part.area for part in parts)
        self.centroid = sum(part.area * part.centre for part in parts) / self.area
        self.second_moment = sum(
            part.area * ((part.outer - part.inner) ** 2 / 12 + (part.centre - self.centroid) ** 2) for part in parts
        )
        farthest = max(max(part.outer - self.centroid, self.centroid - part.inner) for part in parts)
        self.section_modulus = self.second_moment / farthest


class Ring:
    def __init__(self, wall, index):
        self.wall = wall
        self.given = wall.rings[index]
        self.elevation = self.given["elevation"]
        self.is_top = self.given.get("role") == "top"
        self.is_highest = index == len(wall.rings) - 1
        self.dimensioned = all(self.given.get(key) for key in ("section", "width", "thickness"))
        self.loss = 0.0 if wall.nominal_basis else self.given.get("corrosion_allowance", 0.0)
        stations = [0.0, *(ring["elevation"] for ring in wall.rings), wall.height]
        self.space_below = self.elevation - stations[index]
        self.space_above = stations[index + 2] - self.elevation

    @property
    def web_thickness(self):
        return self.given["thickness"] - self.loss

    @property
    def has_lip(self):
        return self.given["section"] == "formed-plate" and self.given.get("lip_width", 0.0) > 0

    @property
    def parts(self):
        """Web, flanges and lip, without the shell."""
        shape, width, web = self.given["section"], self.given["width"], self.web_thickness
        flange = self.given.get("flange_thickness", self.given["thickness"]) - self.loss
        # Taken from the rule: corrosion thins a flange, and leaves its height beyond the web as it was.
        beyond_web = self.given.get("flange_width", 0.0) - self.given["thickness"]
        parts = [Rectangle(0.0, width, web)]
        if shape in ("angle", "channel", "formed-plate"):
            parts.append(Rectangle(width - flange, width, beyond_web))
        if shape in ("curb-angle", "channel"):
            parts.append(Rectangle(0.0, flange, beyond_web))
        if self.has_lip:
            parts.append(Rectangle(width - self.given["lip_width"], width - flange, web))
        return parts

    def acting_length(self, plate):
        return 16 * plate if self.is_top else 0.6 * math.sqrt(self.wall.radius * plate)

    @property
    def plate(self):
        """The thinnest course within the acting length."""
        thicknesses = self.wall.thicknesses
        reach = self.acting_length(thicknesses[self.wall.course_at(self.elevation)])
        return min(thicknesses[i] for i in self.wall.courses_between(self.elevation - reach, self.elevation + reach))

    def strip(self, reach):
        """It ends at the top of the shell, and halfway to the next ring or to the bottom."""
        above = self.space_above if self.is_highest else self.space_above / 2
        # Taken from the rule: the bottom counts as a ring.
        return Rectangle(-self.plate, 0.0, min(reach, self.space_below / 2) + min(reach, above))

    @property
    def section(self):
        # Taken from the rule: the acting length runs from each face of the web, and not from its middle.
        return Section([*self.parts, self.strip(self.acting_length(self.plate) + self.web_thickness / 2)])

    def stated(self, name):
        """The tank file's area, second_moment or section_modulus. None if it has none that the dimensions allow."""
        value = self.given.get(name)
        if value is None or not self.dimensioned:
            return value
        longest_reach = max(0.78 * math.sqrt(self.wall.radius * self.plate), 16 * self.plate)
        generous = Section([*self.parts, self.strip(longest_reach + self.web_thickness / 2)])
        return value if value <= FILLET_MARGIN * getattr(generous, name) else None

    def taken(self, name):
        return self.stated(name) or getattr(self.section, name)

    @property
    def estimated_modulus(self):
        """As a screen takes it, with 16 t of shell to each side of any ring."""
        if stated := self.stated("section_modulus"):
            return stated
        parts = self.parts
        if self.has_lip:
            # Taken from the rule: the lip has its overall width, so the corner that it shares with the flange counts
            # twice.
            parts[-1] = parts[-1]._replace(outer=self.given["width"])
        return Section([*parts, self.strip(16 * self.plate)]).section_modulus


class Body(NamedTuple):
    """A ring as an analysis takes it. The eccentricity is from the wall's mid-surface."""

    elevation: float
    area: float
    inertia: float
    eccentricity: float


def rings_of(wall):
    return [Ring(wall, index) for index in range(len(wall.rings))]


def flat_bar_area(second_moment):
    """Of a bar twelve times as wide as it is thick: I = b⁴/144 and A = b²/12."""
    return math.sqrt(second_moment)


def eccentric_body(ring):
    """A stated second moment includes the shell, so such a ring is centred on the wall."""
    stated = ring.stated("second_moment")
    if stated:
        return Body(ring.elevation, min(flat_bar_area(stated), ring.given.get("area", math.inf)), stated, 0.0)
    own = Section(ring.parts)
    return Body(ring.elevation, own.area, own.second_moment, own.centroid + ring.plate / 2)


def centred_body(ring):
    """With the second moment that the hand formulas take."""
    inertia = ring.taken("second_moment")
    area = Section(ring.parts).area if ring.dimensioned else eccentric_body(ring).area
    return Body(ring.elevation, area, inertia, 0.0)
