"""The screens that go with BS 2654:1989, and its check of the shell under wind."""

from common.earthquake_screen import EarthquakeScreen
from common.secondary_stiffening import SecondaryStiffening


class Screening(EarthquakeScreen, SecondaryStiffening):
    pass


def derive(tank, edition):
    return Screening(tank)
