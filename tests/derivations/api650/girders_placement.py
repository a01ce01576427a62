"""Where the intermediate girders stand: API 650, 3.9.7.5 or 5.9.7.5, as public calculations give it."""

from itertools import pairwise

from api650.shell_bottom import at_least
from harness.units import INCH, KPA, MM, to_si


class Placement:
    """The part of `girders.Girders` that keeps girders clear of the horizontal seams."""

    @property
    def seam_clearance(self):
        return 6 * INCH if self.uses_us_equations else 150 * MM

    def nearest_seam(self, elevation):
        return min(self.bottoms, key=lambda seam: abs(seam - elevation))

    def is_clear(self, elevation):
        return at_least(abs(elevation - self.nearest_seam(elevation)), self.seam_clearance)

    @property
    def clear_of_seams(self):
        return [self.is_clear(elevation) for elevation in self.intermediate_elevations]

    @property
    def proposal_possible(self):
        """The method for the shell's stability must hold."""
        vacuum = self.tank.get("design.vacuum", 0.0 if self.open_top else None)
        temperature = self.tank.get("design.temperature")
        if None in (self.wind_speed, vacuum, temperature):
            return False
        greatest_vacuum = (0.24 if self.edition < 2013 else 0.25) * KPA
        hottest = to_si(200, "degF") if self.uses_us_equations else 93
        return at_least(greatest_vacuum, vacuum) and at_least(hottest, temperature)

    def moved_clear(self, elevation, stiffener_above):
        """Below the seam by preference, and above it where the bay above would grow too long."""
        if self.is_clear(elevation):
            return elevation
        seam = self.nearest_seam(elevation)
        below = seam - self.seam_clearance
        bay_above = self.transformed(stiffener_above) - self.transformed(below)
        return below if bay_above <= self.max_unstiffened_height else seam + self.seam_clearance

    @property
    def proposed_elevation(self):
        return [self.moved_clear(*pair) for pair in pairwise([*self.ring_elevation, self.height])]

    @property
    def proposal_fits(self):
        elevations = self.proposed_elevation
        return [
            self.is_clear(elevation) and max(bays) <= self.max_unstiffened_height
            for elevation, bays in zip(elevations, pairwise(self.transformed_bays(elevations)))
        ]

    @property
    def proposal_shown(self):
        return [fits or self.intermediate_rings < self.rings_required for fits in self.proposal_fits]

    @property
    def proposed_modulus(self):
        return [
            self.girder_modulus(max(self.max_unstiffened_height, above - elevation), self.diameter)
            for elevation, above in pairwise([*self.proposed_elevation, self.height])
        ]
