"""Plate steels of API 650: tables 5.2a and 5.2b and clause 5.6.2 as public calculations give them, and clause 4.2.

Only the steels that the examples name are listed.
"""

from typing import NamedTuple

from harness.units import INCH, MM, MPA, PSI


class Steel(NamedTuple):
    yield_strength: float
    tensile_strength: float
    design_stress: float
    test_stress: float


def _row(unit, *figures):
    return Steel(*(figure * unit for figure in figures))


STEELS = {
    "A36": _row(PSI, 36_000, 58_000, 23_200, 24_900),
    "A36M": _row(MPA, 250, 400, 160, 171),
    "A131M A": _row(MPA, 235, 400, 157, 171),
    "A283M C": _row(MPA, 205, 380, 137, 154),
    "A516M 485": _row(MPA, 260, 485, 173, 195),
    "A537M 1": _row(MPA, 345, 485, 194, 208),
    "EN 10025 S355": _row(MPA, 355, 470, 188, 201),
    "National 235": _row(MPA, 235, 365, 137, 154),
}

# Clause 4.2, in mm and in inches. The limits of single steels are from general knowledge: no source at hand has them.
THICKEST_OF_ANY_STEEL = (45, 1.75)
THICKEST = {
    "A36": (40, 1.5),
    "A36M": (40, 1.5),
    "A131M A": (13, 0.5),
    "A283M C": (25, 1),
    "A516M 485": (40, 1.5),
    "National 235": (20, 0.75),
}


def thickest_plate(name, us):
    millimetres, inches = THICKEST.get(name, THICKEST_OF_ANY_STEEL)
    return inches * INCH if us else millimetres * MM


def strength(tank, course, kind):
    """`yield_strength` or `tensile_strength`, or None. The course goes before the shell, a number before a name."""
    for level in (course, tank["shell"]):
        if level.get(kind) is not None:
            return level[kind]
        if level.get("material") in STEELS:
            return getattr(STEELS[level["material"]], kind)
    return None


def allowable_stress(tank, course, kind):
    """`design_stress` or `test_stress`: as given, else by the steel's name, else from its strengths."""
    if course.get(kind) is not None:
        return course[kind]

    of_shell = tank.get(f"shell.{kind}")
    own_steel = STEELS.get(course.get("material"))
    if of_shell is not None:
        return min(of_shell, getattr(own_steel, kind)) if own_steel else of_shell

    steel = STEELS.get(course.get("material", tank.get("shell.material")))
    if steel:
        return getattr(steel, kind)

    of_yield, of_tensile = {"design_stress": (2 / 3, 2 / 5), "test_stress": (3 / 4, 3 / 7)}[kind]
    return min(
        of_yield * strength(tank, course, "yield_strength"), of_tensile * strength(tank, course, "tensile_strength")
    )
