"""Anchorage and axial compression in an earthquake by API 650, E.6.2.1.1 and E.6.2.2.

Follows public calculations. None of them shows the compression of a shell that lifts, which is from general knowledge.
"""

from math import inf, sqrt

from api650 import overturning_hold_down as hold_down
from api650.seismic_hoop import pressure_factor
from harness.units import FOOT, G, INCH, LBF, MM, MPA, PSI

STARTS_TO_LIFT = 0.785
NEEDS_ANCHORS = 1.54


class Base:
    def __init__(self, forces):
        self.forces = forces
        self.tank = forces.tank
        self.lightened = 1 - 0.4 * forces.vertical_coefficient
        self.burdened = 1 + 0.4 * forces.vertical_coefficient
        self.t_s = forces.remaining_thicknesses[0]

    @property
    def water_head(self):
        """H G_e."""
        return self.forces.level * self.forces.specific_gravity * self.lightened

    @property
    def lifting_plate_thickness(self):
        return hold_down.lifting_plate_thickness(self.forces, self.water_head)

    @property
    def liquid_hold_down(self):
        t_a, F_y = self.lifting_plate_thickness, self.tank["bottom.yield_strength"]
        head, D = self.water_head, self.forces.diameter
        if self.forces.us_equations:
            return min(7.9 * t_a / INCH * sqrt(F_y / PSI * head / FOOT), 1.28 * head / FOOT * D / FOOT) * LBF / FOOT
        return min(99 * t_a / MM * sqrt(F_y / MPA * head), 201.1 * head * D)

    @property
    def holding_weight(self):
        return (self.forces.holding_shell_weight + self.forces.roof_weight) / self.forces.circumference

    @property
    def bearing_weight(self):
        forces = self.forces
        snow = 0.0 if forces.open_top else 0.1 * forces.snow_weight
        return (G * forces.shell_mass + forces.roof_weight + snow) / forces.circumference

    @property
    def anchorage_ratio(self):
        forces = self.forces
        uplift = self.tank.get("design.pressure", 0.0) * forces.plan_area / forces.circumference
        holding = self.holding_weight * self.lightened + self.liquid_hold_down - pressure_factor(forces) * uplift
        return forces.overturning_moment / (forces.diameter**2 * holding) if holding > 0 else inf

    @property
    def self_anchorage(self):
        return self.anchorage_ratio <= NEEDS_ANCHORS

    @property
    def compression_stress(self):
        forces, weight = self.forces, self.bearing_weight * self.burdened
        if forces.anchored or self.anchorage_ratio <= STARTS_TO_LIFT:
            return (weight + 1.273 * forces.overturning_moment / forces.diameter**2) / self.t_s
        w_a = self.liquid_hold_down
        return ((weight + w_a) / (0.607 - 0.18667 * self.anchorage_ratio**2.3) - w_a) / self.t_s

    @property
    def buckling_stress(self):
        head, D = self.forces.specific_gravity * self.forces.level, self.forces.diameter
        if self.forces.us_equations:
            head, D, t = head / FOOT, D / FOOT, self.t_s / INCH
            return PSI * (1e6 * t / D if head * D**2 / t**2 >= 1e6 else 1e6 * t / (2.5 * D) + 600 * sqrt(head))
        t = self.t_s / MM
        return MPA * (83 * t / D if head * D**2 / t**2 >= 44 else 83 * t / (2.5 * D) + 7.5 * sqrt(head))

    @property
    def allowable_compression(self):
        return min(self.buckling_stress, 0.5 * self.forces.of_courses("yield_strength")[0])

    @property
    def shell_compression(self):
        return self.compression_stress <= self.allowable_compression
