"""Units by their definitions (NIST SP 811), apart from the engine's table. Multiply to get SI: 6 * MM."""

import re

G = 9.80665
MM, CM, INCH, FOOT = 1e-3, 1e-2, 0.0254, 0.3048
HOUR = 3600.0
YEAR = 365.25 * 24 * HOUR
KMH, MPH = 1000 / HOUR, 5280 * FOOT / HOUR
LBF = 0.45359237 * G
KN, KPA, MPA, GPA = 1e3, 1e3, 1e6, 1e9
PSI, PSF = LBF / INCH**2, LBF / FOOT**2

_FACTORS = {
    "": 1, "%": 0.01, "deg": 3.141592653589793 / 180,
    "m": 1, "mm": MM, "cm": CM, "km": 1000, "in": INCH, "ft": FOOT,
    "kg": 1, "t": 1000, "lb": 0.45359237,
    "s": 1, "h": HOUR, "yr": YEAR, "mph": MPH, "mpy": INCH / 1000 / YEAR,
    "N": 1, "kN": KN, "MN": 1e6, "lbf": LBF, "kip": 1000 * LBF, "kNm": KN, "MNm": 1e6,
    "Pa": 1, "mbar": 100, "kPa": KPA, "MPa": MPA, "GPa": GPA, "psi": PSI, "ksi": 1000 * PSI, "psf": PSF,
}
_QUANTITY = re.compile(r"(-?\d+(?:\.\d+)?(?:e-?\d+)?)(?: (\S+))?")


def factor(unit):
    """Of a unit such as kN/m2. Raises KeyError for one that is not listed."""
    above, _, below = unit.partition("/")
    return _power(above) / _power(below)


def _power(term):
    symbol = term.rstrip("234")
    return _FACTORS[symbol] ** int(term[len(symbol):] or 1)


def to_si(number, unit):
    """Temperatures are in degrees Celsius."""
    if unit == "degC":
        return number
    if unit == "degF":
        return (number - 32) / 1.8
    return number * factor(unit)


def read(text):
    """The SI value of text such as "22.8 m", or the text itself if it is no quantity."""
    quantity = _QUANTITY.fullmatch(text)
    if quantity is None:
        return text
    try:
        return to_si(float(quantity[1]), quantity[2] or "")
    except KeyError:
        return text
