"""What wind (5.11.2) and earthquake (E.6.2.1.1) share in API 650, as public calculations give it."""

from math import sqrt

from harness.units import MM, MPA

LEAST_PRESSURE_FACTOR = 0.4


def uses_us_equations(tank):
    return tank.get("options.equations") == "US"


def operating_pressure_factor(tank):
    """F_p of the later editions: operating over design pressure."""
    design = tank.get("design.pressure", 0.0)
    share = tank.get("design.operating_pressure", design) / design if design else 0.0
    return max(share, LEAST_PRESSURE_FACTOR)


def lifted_width(shell, plate, water_head):
    """Of the band of bottom that lifts with the shell."""
    width = 0.01723 * plate / MM * sqrt(shell.tank["bottom.yield_strength"] / MPA / water_head)
    return max(min(width, 0.035 * shell.diameter), 450 * MM)


def lifting_plate_thickness(shell, water_head):
    """Corroded, and at most that of the lowest course. An annular plate counts if it is as wide as what lifts."""
    tank = shell.tank

    def credited(key):
        return min(tank[key] - tank.get("bottom.corrosion_allowance", 0.0), shell.remaining_thicknesses[0])

    bottom = credited("bottom.thickness")
    if tank.get("bottom.annular_thickness") is None:
        return bottom
    annular = credited("bottom.annular_thickness")
    wide_enough = tank.get("bottom.annular_width", 0.0) >= lifted_width(shell, annular, water_head)
    return annular if wide_enough else min(annular, bottom)
