"""The quantities of the tank model, which examples name `tank.…`.

They follow no standard: they are geometry and weights, with the inputs and defaults of docs/tank-file.md.
"""

import math

from common.geometry import Geometry
from harness.units import G, MM

WATER_DENSITY = 1000.0
USUAL_STEEL_DENSITY = 7850.0
DENSEST_STEEL = 8100.0
WELDING_CLEARANCE = 150 * MM


def derive(tank, edition):
    return Model(tank)


class Model(Geometry):
    @property
    def uses_us_equations(self):
        return self.tank.get("options.equations", "SI") == "US"

    # Shell

    @property
    def shell_height(self):
        return self.height

    @property
    def course_bottom(self):
        return self.bottoms

    @property
    def course_top(self):
        return self.tops

    @property
    def corroded_thickness(self):
        """A course that was measured thinner is taken as measured."""
        return [
            min(corroded, course.get("measured_thickness", math.inf))
            for corroded, course in zip(self.corroded_thicknesses, self.courses)
        ]

    @property
    def takes_corrosion(self):
        return self.tank.get("options.thickness", "corroded") == "corroded"

    @property
    def thickness(self):
        """That which stability checks take."""
        return self.corroded_thickness if self.takes_corrosion else self.nominal_thicknesses

    @property
    def steel_density(self):
        return self.tank.get("shell.steel_density", USUAL_STEEL_DENSITY)

    def course_volumes(self, thicknesses):
        return [math.pi * self.diameter * height * plate for height, plate in zip(self.heights, thicknesses)]

    @property
    def plate_mass(self):
        return self.steel_density * sum(self.course_volumes(self.nominal_thicknesses))

    @property
    def plate_centroid_height(self):
        volumes = self.course_volumes(self.nominal_thicknesses)
        middles = [(bottom + top) / 2 for bottom, top in zip(self.bottoms, self.tops)]
        return sum(volume * middle for volume, middle in zip(volumes, middles)) / sum(volumes)

    @property
    def shell_mass(self):
        return self.tank.get("shell.mass", self.plate_mass)

    @property
    def holding_shell_weight(self):
        """The credible mass of the shell and its attachments, less what corrosion takes of the plates."""
        density = min(self.steel_density, DENSEST_STEEL)
        new_plates = density * sum(self.course_volumes(self.nominal_thicknesses))
        corroded_away = new_plates - density * sum(self.course_volumes(self.thickness))
        credited = min(self.tank.get("shell.mass", new_plates), 2 * new_plates)
        return (credited - corroded_away) * G

    # Liquid

    @property
    def liquid_density(self):
        return self.tank.get("contents.density") or self.tank["contents.specific_gravity"] * WATER_DENSITY

    @property
    def specific_gravity(self):
        return self.liquid_density / WATER_DENSITY

    @property
    def liquid_depth(self):
        return [max(self.tank["contents.level"] - bottom, 0.0) for bottom in self.bottoms]

    # Roof

    @property
    def open_top(self):
        return self.tank.get("roof.type") == "open"

    @property
    def roof_weight(self):
        """None for a fixed roof that the tank file does not weigh."""
        if self.open_top:
            return 0.0
        dead_load = self.tank.get("roof.dead_load")
        return self.tank.get("roof.weight", None if dead_load is None else dead_load * self.plan_area)

    @property
    def roof_dead_load(self):
        return self.roof_weight / self.plan_area

    @property
    def snow(self):
        return self.tank.get("site.snow", 0.0) if self.open_top else self.tank["site.snow"]

    @property
    def roof_variable_load(self):
        return max(self.snow, self.tank.get("roof.live_load", 0.0))

    @property
    def loaded_roof_mass(self):
        """On columns, the plates may weigh more than the part of the roof that rests on the shell."""
        steel = max(self.roof_weight, self.tank.get("roof.plate_weight", 0.0))
        return (steel + self.snow * self.plan_area) / G

    # Rings

    @property
    def rings(self):
        return self.tank.get("rings", [])

    @property
    def top_ring(self):
        return next((ring for ring in self.rings if is_top(ring)), None)

    @property
    def intermediate_elevations(self):
        return [ring["elevation"] for ring in self.rings if not is_top(ring)]

    @property
    def intermediate_rings(self):
        return len(self.intermediate_elevations)

    # What the size command varies

    @property
    def sizing_plate(self):
        return self.nominal_thicknesses

    @property
    def sizing_course_mass(self):
        return [self.steel_density * volume for volume in self.course_volumes(self.nominal_thicknesses)]

    @property
    def sizing_ring_place(self):
        return [ring["elevation"] for ring in self.rings]

    @property
    def sizing_ring_area(self):
        return [sum(height * (outer - inner) for inner, outer, height in ring_plates(ring)) for ring in self.rings]

    @property
    def sizing_ring_mass(self):
        """Taken at the middle of the ring's width."""
        return [
            self.steel_density * area * math.pi * (self.diameter + ring["width"])
            for area, ring in zip(self.sizing_ring_area, self.rings)
        ]

    @property
    def sizing_ring_replaced(self):
        return [not is_top(ring) for ring in self.rings]

    @property
    def sizing_ring_fits(self):
        seams_and_edges = [0.0, *self.tops]
        return [
            all(abs(place - seam) >= WELDING_CLEARANCE for seam in seams_and_edges) for place in self.sizing_ring_place
        ]

    @property
    def sizing_height(self):
        return self.top_ring["elevation"] if self.top_ring else self.height


def is_top(ring):
    return ring.get("role") == "top"


def ring_plates(ring, loss=0.0):
    """A ring's own section as rectangles: inner edge and outer edge from the outside of the shell, and height."""
    shape, width = ring["section"], ring["width"]
    nominal_flange = ring.get("flange_thickness", ring["thickness"])
    web, flange = ring["thickness"] - loss, nominal_flange - loss

    # Taken from the rule: a corroded flange or lip stands out no further than a new one, so its overall size shrinks.
    outstand = ring.get("flange_width", 0.0) - ring["thickness"]
    lip = ring.get("lip_width", 0.0) - nominal_flange

    plates = [(0.0, width, web)]
    if shape in ("angle", "channel", "formed-plate"):
        plates.append((width - flange, width, outstand))
    if shape in ("curb-angle", "channel"):
        plates.append((0.0, flange, outstand))
    if shape == "formed-plate" and lip > 0:
        plates.append((width - flange - lip, width - flange, flange))
    return plates
