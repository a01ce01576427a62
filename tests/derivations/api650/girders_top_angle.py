"""The least top angle of API 650: 5.1.5.9(e) under a fixed roof and 5.9.3.2 on an open top (3.1.5.9 and 3.9.3.2).

The SI sizes of 2008 under a fixed roof are from public calculations. The others are from general knowledge.
"""

from api650.shell_bottom import at_least
from harness.units import FOOT, INCH, MM

# Leg and thickness: in inches, in the 10th edition's millimetres, and in those of 2008.
UNDER_SMALL_ROOF = (2, 3 / 16), (51, 4.8), (50, 5)
UNDER_MEDIUM_ROOF = (2, 1 / 4), (51, 6.4), (50, 6)
UNDER_LARGE_ROOF = (3, 3 / 8), (76, 9.5), (75, 10)
# Taken from the rule: the later thickness of 5 mm, as its examples show it. General knowledge suggests 65 × 65 × 6.
ON_THIN_OPEN_SHELL = (2.5, 3 / 16), (64, 4.8), (65, 5)
ON_THICK_OPEN_SHELL = (3, 1 / 4), (76, 6.4), (75, 6)


class TopAngle:
    """The part of `girders.Girders` that concerns the angle at the top edge."""

    @property
    def top_angle_sizes(self):
        us = self.uses_us_equations
        if self.open_top:
            return ON_THIN_OPEN_SHELL if at_least(5 * MM, self.nominal_thicknesses[-1]) else ON_THICK_OPEN_SHELL
        if at_least(35 * FOOT if us else 11.0, self.diameter):
            return UNDER_SMALL_ROOF
        return UNDER_MEDIUM_ROOF if at_least(60 * FOOT if us else 18.0, self.diameter) else UNDER_LARGE_ROOF

    @property
    def least_top_angle(self):
        """No source shows the 10th edition's SI sizes, so the lesser of each and the later one is accepted."""
        inches, older, newer = self.top_angle_sizes
        if self.uses_us_equations:
            return [size * INCH for size in inches]
        return [size * MM for size in (map(min, older, newer) if self.edition == 1998 else newer)]

    @property
    def top_angle_leg_required(self):
        return self.least_top_angle[0]

    @property
    def top_angle_thickness_required(self):
        return self.least_top_angle[1]

    @property
    def top_angle(self):
        provided = self.tank["shell.top_angle.leg"], self.tank["shell.top_angle.thickness"]
        return all(map(at_least, provided, self.least_top_angle))
