"""Holds a script's result to a stored figure, within the tolerance that the example itself states."""

import math

from . import units


def difference(figure, derived):
    """None if they agree, else the two in words. A check is derived as True, False or a list of them."""
    items = derived if isinstance(derived, list) else [derived]
    if figure.is_verdict:
        items = [all(item for item in items if item is not None)]
    agree = len(items) == len(figure.values) and all(
        _meets(stored, item, figure) for stored, item in zip(figure.values, items)
    )
    if agree:
        return None
    return f"stored {figure.values}, derived {[_shown(item, figure) for item in items]} {figure.unit}".rstrip()


def _is_number(value):
    return isinstance(value, (int, float)) and not isinstance(value, bool)


def _meets(stored, derived, figure):
    if stored is None:
        return True
    if not _is_number(stored) or not _is_number(derived):
        return type(stored) is type(derived) and stored == derived
    stored_si = units.to_si(stored, figure.unit)
    return math.isclose(derived, stored_si, rel_tol=1e-9) or abs(derived - stored_si) <= _margin(stored_si, figure)


def _margin(stored_si, figure):
    if not figure.tolerance:
        return 0
    if figure.tolerance.endswith("%"):
        return abs(stored_si) * float(figure.tolerance[:-1]) / 100
    number, _, unit = figure.tolerance.partition(" ")
    return float(number) * units.factor(unit or figure.unit)


def _shown(value, figure):
    return float(f"{value / units.factor(figure.unit):.7g}") if _is_number(value) else value
