"""Allowable stresses and joint efficiencies of API 653, 5th edition: 4.3.3.1, 4.3.3.2 and Table 4.2.

Follows the public excerpt by PEMY Consulting, and public calculations.
"""

from collections import namedtuple

from harness.units import PSI

Strengths = namedtuple("Strengths", "Y T")
UNKNOWN_STEEL = Strengths(30_000, 55_000)
NAMED_STEELS = {"A36": Strengths(36_000, 58_000)}
GREATEST_TENSILE_STRENGTH = 80_000

# Shares of the yield and of the tensile strength, under the product and in the water test.
Shares = namedtuple("Shares", "product test")
TWO_LOWEST_COURSES = Shares(product=(0.80, 0.429), test=(0.88, 0.472))
UPPER_COURSES = Shares(product=(0.88, 0.472), test=(0.90, 0.519))

BUTT_JOINTS = {
    "7th-edition-or-later": 1.0,
    "earlier-edition": 0.85,
    "unknown-edition": 0.7,
    "annex-a-spot": 0.85,
    "annex-a-none": 0.7,
}


def _strength(tank, course, key, index):
    """In psi. The course comes before the shell, and a number before a steel's name."""
    for part in (course, tank["shell"]):
        if part.get(key):
            return part[key] / PSI
        if part.get("material"):
            return NAMED_STEELS[part["material"]][index]
    return UNKNOWN_STEEL[index]


def _standard_stress(tank, course, shares):
    Y = _strength(tank, course, "yield_strength", 0)
    T = min(_strength(tank, course, "tensile_strength", 1), GREATEST_TENSILE_STRENGTH)
    return round(min(shares[0] * Y, shares[1] * T), -2) * PSI


def allowable_stresses(tank, index):
    """S and S_t of a course."""
    course = tank["shell.courses"][index]
    shares = TWO_LOWEST_COURSES if index < 2 else UPPER_COURSES
    product, test = (_standard_stress(tank, course, pair) for pair in shares)
    if course.get("service_stress"):
        product = course["service_stress"]
        least_ratio = min(in_test / in_service for in_test, in_service in zip(shares.test, shares.product))
        test = min(test, least_ratio * product)
    return product, course.get("service_test_stress", test)


def joint_efficiency(tank, course):
    stated = course.get("joint_efficiency", tank.get("shell.joint_efficiency"))
    return stated or BUTT_JOINTS[tank["inspection.butt_joints"]]
