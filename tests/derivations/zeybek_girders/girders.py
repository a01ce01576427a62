"""Zeybek, Design of cylindrical steel liquid tanks with stepped walls using One-foot method (2021), eqs. 6 and 8 to 10
with tables 1 and 2: the bending of a top girder.

The paper does not define the stiffness ratio χ. Here it is from the membrane theory of a cantilever cylinder.
"""

from common.empty_tank_loads import EUROCODE_FACTORS
from common.greiner_wind import GREINER, greatest_magnitude, inward_pressures
from common.ring_sections import centred_body, rings_of
from common.shell_model import greatest_ring_forces, model_of
from common.smeared_wall import smeared_thickness
from common.wall import Wall

HARMONICS = (2, 3, 4)

# Each row holds for one ratio H/D.
RATIOS = (0.25, 0.50, 0.75, 1.00)
A1_A2 = ((0.00004, 0.93), (0.00003, 0.95), (0.00002, 0.98), (0.00001, 0.98))
A3_A4_A5 = {
    2: ((0.52, 0.02, 0.40), (0.48, 0.01, 0.47), (0.45, 0.01, 0.43), (0.44, 0.03, 0.26)),
    3: ((0.50, 0.02, 0.41), (0.45, 0.02, 0.40), (0.42, 0.02, 0.31), (0.40, 0.01, 0.34)),
    4: ((0.48, 0.03, 0.37), (0.42, 0.03, 0.32), (0.40, 0.03, 0.20), (0.40, 0.04, 0.12)),
}


def interpolated(rows, ratio):
    upper = next(i for i in range(1, len(RATIOS)) if ratio <= RATIOS[i] + 1e-9)
    share = (ratio - RATIOS[upper - 1]) / (RATIOS[upper] - RATIOS[upper - 1])
    return [low + share * (high - low) for low, high in zip(rows[upper - 1], rows[upper])]


class Girder(Wall):
    @property
    def girder(self):
        return rings_of(self)[-1]

    @property
    def top_girder(self):
        return self.top_ring is not None

    @property
    def equivalent_thickness(self):
        return smeared_thickness(self, self.height, self.height)

    @property
    def second_moment(self):
        return [ring.taken("second_moment") for ring in rings_of(self)]

    def chi(self, m):
        r, height = self.radius, self.height
        wall_flexibility = m**2 * height * (m**2 * height**2 + 6 * (1 + self.poisson_ratio) * r**2) / (3 * r**2)
        ring_flexibility = r**4 / (self.second_moment[-1] * (m**2 - 1) ** 2)
        return ring_flexibility / (wall_flexibility / self.equivalent_thickness)

    def amplitude(self, m):
        chi, ratio = self.chi(m), self.height / self.diameter
        a1, a2 = interpolated(A1_A2, ratio)
        a3, a4, a5 = interpolated(A3_A4_A5[m], ratio)
        f1 = a1 + 1 / (1 + chi) ** a2
        f2 = a3 * chi**-a5 / (a4 + chi**-a5)
        return -self.wind_pressure * self.radius**2 * self.height * GREINER[m] * f1 * f2 / (m**2 - 1)

    @property
    def stiffness_ratio(self):
        return [self.chi(m) for m in HARMONICS]

    @property
    def moment_amplitude(self):
        return [self.amplitude(m) for m in HARMONICS]

    @property
    def greatest_moment(self):
        return greatest_magnitude(dict(zip(HARMONICS, self.moment_amplitude)))

    @property
    def bending_stress(self):
        factor = self.partial_factor("wind", EUROCODE_FACTORS["wind"])
        return factor * self.greatest_moment / self.girder.taken("section_modulus")

    @property
    def ring_strength(self):
        return self.bending_stress <= min(self.girder.given["yield_strength"], self.yield_strengths[-1])

    @property
    def analysed_forces(self):
        # The forces do not depend on the modulus.
        model = model_of(self, [centred_body(ring) for ring in rings_of(self)], modulus=1.0)
        return greatest_ring_forces(model, inward_pressures(self.wind_pressure, 0.0))[-1]

    @property
    def analysed_moment(self):
        return self.analysed_forces.moment

    @property
    def analysed_shear(self):
        return self.analysed_forces.shear

    @property
    def analysed_axial_force(self):
        return self.analysed_forces.axial


def derive(tank, edition):
    return Girder(tank)
