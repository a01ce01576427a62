"""The screens that go with EN 14015:2004, and its check of the shell under wind.

The earthquake's coefficients are those of Annex G, as in Zdravkov, Analytical research of the behavior of steel tanks
during the seismic influence, eqs. 6 to 8 and table 3. The branch beyond 4.5 s is from public calculations.
"""

import math

from common.earthquake_screen import EarthquakeMargins
from common.secondary_stiffening import SecondaryStiffening

SOIL_COEFFICIENTS = {"S1": 1.0, "S2": 1.2, "S3": 1.5, "S4": 2.0}


class Screening(EarthquakeMargins, SecondaryStiffening):
    @property
    def impulsive_coefficient(self):
        return self.tank["site.seismic.ground_acceleration"]

    @property
    def sloshing_period(self):
        return 1.8 * 0.578 / math.sqrt(math.tanh(self.sloshing_depth)) * math.sqrt(self.diameter)

    @property
    def convective_coefficient(self):
        site, period = self.tank["site.seismic"], self.sloshing_period
        soil = max(site.get("soil_coefficient", 0.0), SOIL_COEFFICIENTS.get(site.get("soil_profile"), 0.0))
        return self.impulsive_coefficient * soil * min(1.25 / period, 5.625 / period**2)


def derive(tank, edition):
    return Screening(tank)
