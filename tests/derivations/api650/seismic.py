"""API 650, Annex E, in the editions of 2007, 2013 and 2020. The modules beside this one cite their clauses."""

from operator import attrgetter

from api650.seismic_base import Base
from api650.seismic_forces import Forces
from api650.seismic_hoop import Hoop


def _from(path):
    return property(attrgetter(path))


class Seismic(Forces):
    def __init__(self, tank, edition, anchored):
        super().__init__(tank, edition, anchored)
        self.year = edition
        self.hoop = Hoop(self)
        self.base = Base(self)

    m_r = _from("roof_mass")

    short_period_acceleration = _from("spectrum.S_s")
    one_second_acceleration = _from("spectrum.S_1")
    short_period_site_factor = _from("spectrum.F_a")
    one_second_site_factor = _from("spectrum.F_v")
    design_short_period_acceleration = _from("spectrum.S_DS")
    design_one_second_acceleration = _from("spectrum.S_D1")
    importance_factor = _from("spectrum.importance")

    hoop_stress = _from("hoop.stresses")
    pressure_hoop_stress = _from("hoop.pressure_stresses")
    allowable_hoop_stress = _from("hoop.allowable_stresses")
    hoop_strength = _from("hoop.holds")

    lifting_plate_thickness = _from("base.lifting_plate_thickness")
    liquid_hold_down = _from("base.liquid_hold_down")
    holding_weight = _from("base.holding_weight")
    bearing_weight = _from("base.bearing_weight")
    anchorage_ratio = _from("base.anchorage_ratio")
    self_anchorage = _from("base.self_anchorage")
    compression_stress = _from("base.compression_stress")
    allowable_compression = _from("base.allowable_compression")
    shell_compression = _from("base.shell_compression")

    @property
    def stands_free(self):
        """The whole calculation again without anchors. The rule is an estimate of this, on the safe side."""
        freed = Seismic(self.tank, self.year, anchored=False)
        return freed.self_anchorage and freed.shell_compression and all(freed.hoop_strength)


def derive(tank, edition):
    return Seismic(tank, edition, tank["design.anchored"])
