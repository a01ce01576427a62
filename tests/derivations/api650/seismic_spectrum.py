"""The design accelerations of API 650, Annex E, over g: E.4, E.5, E.6.1.3 and E.7.2.

Follows section 4.2 of L. A. Zdravkov's paper on two steel tanks under seismic influence, and public calculations.
The site coefficients are those of ASCE 7-05.
"""

from common.seismic_tables import ground_of, interpolate

S_S_COLUMNS = (0.25, 0.5, 0.75, 1.0, 1.25)
F_A = {
    "A": (0.8,) * 5,
    "B": (1.0,) * 5,
    "C": (1.2, 1.2, 1.1, 1.0, 1.0),
    "D": (1.6, 1.4, 1.2, 1.1, 1.0),
    "E": (2.5, 1.7, 1.2, 0.9, 0.9),
}
S_1_COLUMNS = (0.1, 0.2, 0.3, 0.4, 0.5)
F_V = {
    "A": (0.8,) * 5,
    "B": (1.0,) * 5,
    "C": (1.7, 1.6, 1.5, 1.4, 1.3),
    "D": (2.4, 2.0, 1.8, 1.6, 1.5),
    "E": (3.5, 3.2, 2.8, 2.4, 2.4),
}
IMPORTANCE = {"I": 1.0, "II": 1.25, "III": 1.5}
K = 1.5
R_WC = 2.0


class Spectrum:
    def __init__(self, tank):
        self.tank = tank
        self.site = tank["site.seismic"]

    @property
    def from_ground_acceleration(self):
        """S_s and S_1 by E.4.3, or from the elastic spectrum of EN 1998-1 as in the paper's eqs. 16 and 20."""
        S_p = self.site["ground_acceleration"]
        if self.site.get("spectral_values_from") != "en1998-1":
            return 2.5 * S_p, 1.25 * S_p
        ground = ground_of(self.tank)
        plateau = 2.5 * S_p * ground.S
        return plateau, plateau * ground.T_C

    @property
    def S_s(self):
        return self.site.get("S_s") or self.from_ground_acceleration[0]

    @property
    def S_1(self):
        return self.site.get("S_1") or self.from_ground_acceleration[1]

    @property
    def F_a(self):
        return self.site.get("F_a") or interpolate(self.S_s, S_S_COLUMNS, F_A[self.site["site_class"]])

    @property
    def F_v(self):
        return self.site.get("F_v") or interpolate(self.S_1, S_1_COLUMNS, F_V[self.site["site_class"]])

    def _scale(self, key):
        """Q is for values from the maps, which only the tank file can give."""
        return self.site.get("Q", 1.0) if self.site.get(key) else 1.0

    @property
    def S_DS(self):
        return self._scale("S_s") * self.F_a * self.S_s

    @property
    def S_D1(self):
        return self._scale("S_1") * self.F_v * self.S_1

    @property
    def importance(self):
        group = self.site.get("use_group")
        if group is None:
            return self.site["importance_factor"]
        return max(IMPORTANCE[group], self.site.get("importance_factor", 1.0))

    def impulsive(self, anchored):
        R_wi = 4.0 if anchored else 3.5
        near_fault = 0.5 * self.S_1 if self.S_1 >= 0.6 else 0.0
        return max(max(self.S_DS, near_fault) * self.importance / R_wi, 0.007)

    def _sloshing(self, period, corner):
        return K * self.S_D1 * min(1 / period, corner / period**2)

    def convective(self, period, anchored):
        return min(self._sloshing(period, self.site["T_L"]) * self.importance / R_WC, self.impulsive(anchored))

    def wave(self, period):
        if self.site["use_group"] == "III":
            return self._sloshing(period, self.site["T_L"])
        return self._sloshing(period, 4.0) * self.importance
