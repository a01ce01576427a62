"""Energoproekt's instruction of 1995: the stability of the shell.

Zdravkov, Check of shell of cylindrical aboveground steel tanks for loss of stability, eqs. 1 to 12. Its tables apply
the height factor to the vacuum too. The factors on wind and vacuum are from Zdravkov, Determination of the efforts and
define necessary section of intermediate wind girders (2002), section 2.2.
"""

from statistics import fmean

from common.empty_tank_loads import EmptyTankLoads


class Wind(EmptyTankLoads):
    # Those on dead load and snow are general knowledge of Bulgarian practice: no source at hand confirms them.
    standard_factors = {"dead": 1.1, "snow": 1.4, "wind": 1.2, "vacuum": 1.2}

    def critical_axial_stress_of(self, thickness):
        slenderness = self.radius / thickness
        coefficient = 0.04 + 40 / slenderness if slenderness < 1220 else 0.085 - slenderness / 100000
        return coefficient * self.modulus / slenderness

    @property
    def critical_axial_stress(self):
        return [self.critical_axial_stress_of(t) for t in self.thicknesses]

    @property
    def course_pressures(self):
        return [
            k_z * self.external_pressure
            if k_z >= 1
            else self.acting_together(k_z * self.factored_wind(), self.factored_vacuum)
            for k_z in self.of_courses("k_z", 1.0)
        ]

    @property
    def hoop_stress(self):
        return [p * self.radius / t for p, t in zip(self.course_pressures, self.thicknesses)]

    def step_of(self, plates):
        """The bottom of the lowest of the thinnest courses."""
        return self.bottoms[plates.index(min(plates))]

    def effective_height_of(self, plates):
        return self.height - self.step_of(plates) / 3

    def critical_hoop_stress_of(self, plates):
        thinness = fmean(plates) / self.radius
        return 0.55 * self.modulus * self.radius * thinness**1.5 / self.effective_height_of(plates)

    @property
    def stepped_height(self):
        return self.step_of(self.thicknesses)

    @property
    def effective_height(self):
        return self.effective_height_of(self.thicknesses)

    @property
    def critical_hoop_stress(self):
        return self.critical_hoop_stress_of(self.thicknesses)

    def raised_to(self, least):
        return [max(t, least) for t in self.thicknesses]

    def axial_ratios(self, least):
        """In the wall whose thinner courses are brought up to a thickness."""
        plates = self.raised_to(least)
        forces = self.axial_forces(list(map(max, plates, self.nominal_thicknesses)))
        return [force / t / self.critical_axial_stress_of(t) for force, t in zip(forces, plates)]

    def interactions(self, least):
        """In the same wall."""
        plates = self.raised_to(least)
        critical = self.critical_hoop_stress_of(plates)
        courses = zip(self.axial_ratios(least), self.course_pressures, plates)
        return [axial + p * self.radius / t / critical for axial, p, t in courses]

    @property
    def interaction(self):
        return self.interactions(0.0)

    @property
    def thicker_wall_interaction(self):
        return [max(course) for course in zip(*map(self.interactions, self.thicknesses))]

    @property
    def uniform_wall_pressure(self):
        thickest = max(self.thicknesses)
        return self.critical_hoop_stress_of(self.raised_to(thickest)) * thickest / self.radius

    @property
    def axial_stability(self):
        return [ratio <= 1 for ratio in self.axial_ratios(0.0)]

    @property
    def hoop_stability(self):
        return [stress <= self.critical_hoop_stress for stress in self.hoop_stress]

    @property
    def combined_stability(self):
        return [total <= 1 for total in self.interaction]

    @property
    def shallow_step(self):
        courses = enumerate(zip(self.thicknesses, self.course_pressures))
        return [self.axial_ratios(t)[i] + p / self.uniform_wall_pressure <= 1 for i, (t, p) in courses]

    @property
    def thicker_walls(self):
        return [total <= 1 for total in self.thicker_wall_interaction]


def derive(tank, edition):
    return Wind(tank)
