"""Hoop stress in an earthquake by API 650, E.6.1.4 and E.6.2.4, as public calculations give them."""

from collections import namedtuple
from math import cosh, hypot, tanh

from api650.overturning_hold_down import LEAST_PRESSURE_FACTOR, operating_pressure_factor
from api653.inspection_stresses import BUTT_JOINTS
from harness.units import FOOT, INCH, KPA, LBF, MM

# The constants of N_i (broad tank; slender tank above and below 0.75 D), N_c and N_h, with the units they suit.
Equations = namedtuple("Equations", "broad shallow deep convective static length force")
SI = Equations(8.48, 5.22, 2.6, 1.85, 4.9, length=1.0, force=1 / MM)
US = Equations(4.5, 2.77, 1.39, 0.98, 2.6, length=FOOT, force=LBF / INCH)


def pressure_factor(forces):
    later = forces.edition.counts_operating_pressure
    return operating_pressure_factor(forces.tank) if later else LEAST_PRESSURE_FACTOR


class Hoop:
    def __init__(self, forces):
        self.forces = forces
        self.equations = US if forces.us_equations else SI
        self.D = forces.diameter / self.equations.length
        self.H = forces.level / self.equations.length

    def _impulsive(self, Y):
        """N_i over A_i G."""
        D, H = self.D, self.H
        if self.forces.is_broad:
            return self.equations.broad * D * H * (Y / H - 0.5 * (Y / H) ** 2) * tanh(0.866 * D / H)
        q = Y / (0.75 * D)
        return D**2 * (self.equations.shallow * (q - 0.5 * q**2) if q < 1 else self.equations.deep)

    def _convective(self, Y):
        """N_c over A_c G."""
        D, H = self.D, self.H
        return self.equations.convective * D**2 * cosh(3.68 * (H - Y) / D) / cosh(3.68 * H / D)

    def _force(self, depth):
        if depth == 0:
            return 0.0
        forces, Y = self.forces, depth / self.equations.length
        static = self.equations.static * self.D * Y
        dynamic = hypot(
            forces.impulsive_coefficient * self._impulsive(Y),
            forces.convective_coefficient * self._convective(Y),
            forces.vertical_coefficient * static / forces.edition.vertical_hoop_divisor,
        )
        return forces.specific_gravity * (static + dynamic) * self.equations.force

    @property
    def stresses(self):
        return [self._force(depth) / t for depth, t in zip(self.forces.depths, self.forces.remaining_thicknesses)]

    @property
    def pressure_stresses(self):
        """Membrane theory, for the share of the design pressure that acts with the earthquake, from 1 kPa on."""
        pressure = self.forces.tank.get("design.pressure", 0.0)
        acting = pressure_factor(self.forces) * pressure if pressure >= KPA else 0.0
        return [acting * self.forces.radius / t for t in self.forces.remaining_thicknesses]

    @property
    def allowable_stresses(self):
        """A joint efficiency lowers both limits."""
        shell = self.forces
        by_edition = BUTT_JOINTS.get(shell.tank.get("inspection.butt_joints"), 1.0)
        efficiencies = shell.of_courses("joint_efficiency", by_edition)
        steels = zip(shell.of_courses("design_stress"), shell.of_courses("yield_strength"), efficiencies)
        return [E * min(1.33 * S_d, 0.9 * F_y) for S_d, F_y, E in steels]

    @property
    def holds(self):
        courses = zip(self.stresses, self.pressure_stresses, self.allowable_stresses)
        return [stress + from_pressure <= allowed for stress, from_pressure, allowed in courses]
