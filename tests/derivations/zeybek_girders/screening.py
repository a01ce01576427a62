"""The screens that go with Zeybek's method for the top girder (2021)."""

from common.screens import Screens


def derive(tank, edition):
    return Screens(tank)
