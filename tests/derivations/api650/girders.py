"""Wind girders by API 650: 3.9.6 and 3.9.7.6 of the 10th edition, 5.9.6.1 and 5.9.7.6 of the next two, and 5.9.5.3 and
5.9.6.6 of the 13th.

After L. Zdravkov, Determination of the efforts and define necessary section of intermediate wind girders (2002),
section 1, and Ö. Zeybek, Design of cylindrical steel liquid tanks with stepped walls using One-foot method (2021),
eq. 7. The US equations and those of the 13th edition are from public calculations.
"""

from api650 import shell_steels
from api650.girders_placement import Placement
from api650.girders_section import Section
from api650.girders_top_angle import TopAngle
from api650.shell_bottom import at_least
from api650.wind import Wind
from harness.units import CM, FOOT, GPA, INCH, KPA, MM, MPA, PSI

STEEL_MODULUS = 199 * GPA


def derive(tank, edition):
    return Girders(tank, int(edition))


class Girders(Placement, TopAngle, Wind):
    # What the rings have

    @property
    def sections(self):
        return [Section(self, index) for index in range(len(self.rings))]

    @property
    def shell_reach(self):
        return [section.shell_reach for section in self.sections]

    @property
    def shell_thickness(self):
        return [section.shell_thickness for section in self.sections]

    @property
    def section_modulus(self):
        return [section.provided("section_modulus") for section in self.sections]

    @property
    def elastic_modulus(self):
        return self.tank.get("shell.elastic_modulus", STEEL_MODULUS)

    @property
    def local_buckling_stress(self):
        # Taken from the rule: this estimate takes 199 GPa, whatever modulus the tank file gives.
        return [section.local_buckling_stress(STEEL_MODULUS) for section in self.sections]

    # The girder's steel, which counts from the 13th edition

    @property
    def course_of_weak_steel(self):
        """A stated strength does not make a named steel stronger."""

        def is_weak(course, name):
            named = shell_steels.STEELS.get(name)
            strengths = [shell_steels.strength(self.tank, course, "yield_strength"), named and named.yield_strength]
            return any(strength < 210 * MPA for strength in strengths if strength)

        return list(map(is_weak, self.courses, self.of_courses("material")))

    def credited_strength(self, ring):
        greatest, weakest_listed = (30_000 * PSI,) * 2 if self.uses_us_equations else (210 * MPA, 205 * MPA)
        assumed = weakest_listed if any(self.course_of_weak_steel) else greatest
        return min(ring.get("yield_strength", assumed) if ring else assumed, greatest)

    # What the shell needs

    def girder_modulus(self, height, diameter, ring=None):
        if self.uses_us_equations:
            constant = 0.0001 if self.edition < 2020 else 1.5 / (0.5 * self.credited_strength(ring) / PSI)
            return constant * (diameter / FOOT) ** 2 * (height / FOOT) * self.wind_load_ratio * INCH**3
        constant = 1 / 17 if self.edition < 2020 else 6 / (0.5 * self.credited_strength(ring) / MPA)
        return constant * diameter**2 * height * self.wind_load_ratio * CM**3

    @property
    def top_modulus_required(self):
        diameter = self.diameter
        if self.edition >= 2020:
            diameter = min(diameter, 200 * FOOT if self.uses_us_equations else 61.0)
        return self.girder_modulus(self.height, diameter, self.top_ring)

    @property
    def top_second_moment_required(self):
        """A ring buckles in two waves at q = 3 E I / r³. It bears twice the wind on a quarter of the shell's height."""
        line_load = 2 * 1.72 * KPA * self.wind_load_ratio * self.height / 4
        return line_load * self.radius**3 / (3 * self.elastic_modulus)

    def girder_height(self, section):
        """The distance to the stiffener above, or that below as far as the greatest unstiffened height."""
        return max(section.space_above, min(section.space_below, self.max_unstiffened_height))

    @property
    def intermediate_modulus_required(self):
        return [
            None if section.is_top else self.girder_modulus(self.girder_height(section), self.diameter, section.ring)
            for section in self.sections
        ]

    # Checks

    @property
    def top_girder(self):
        return self.top_ring is not None and self.top_ring["elevation"] >= self.bottoms[-1]

    @property
    def top_modulus(self):
        return self.section_modulus[-1] >= self.top_modulus_required

    @property
    def top_girder_stiffness(self):
        """Without a second moment, a section modulus for the whole diameter will do."""
        second_moment = self.sections[-1].provided("second_moment")
        if second_moment is None:
            return self.section_modulus[-1] >= self.girder_modulus(self.height, self.diameter, self.top_ring)
        return second_moment >= self.top_second_moment_required

    @property
    def intermediate_modulus(self):
        pairs = zip(self.section_modulus, self.intermediate_modulus_required)
        return [None if required is None else provided >= required for provided, required in pairs]

    @property
    def minimum_section(self):
        return [_has_least_size(section.ring) if section.is_dimensioned else None for section in self.sections]


def _has_least_size(ring):
    """5.9.3.1, by the lesser of its SI and US sizes: plate of 6 mm, and an angle's legs of 2½ in."""
    thinnest = min(ring["thickness"], ring.get("flange_thickness", ring["thickness"]))
    is_angle = ring["section"] in ("angle", "curb-angle")
    legs_suffice = not is_angle or at_least(min(ring["width"], ring["flange_width"]), 2.5 * INCH)
    return at_least(thinnest, 6 * MM) and legs_suffice
