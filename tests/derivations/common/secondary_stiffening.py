"""The greatest unstiffened height of BS 2654:1989 and EN 14015:2004, 9.3.

Zdravkov, Check of shell of cylindrical aboveground steel tanks for loss of stability, eqs. 17 to 20, whose fifth roots
are misprints of square roots. The vacuum of an open tank is that of EN 14015's Table 3.
"""

import math

from common.transformed_shell import TransformedShell
from harness.units import MM

MBAR = 100.0


class SecondaryStiffening(TransformedShell):
    @property
    def design_vacuum(self):
        return max(self.vacuum, 5 * MBAR) if self.open_top else self.vacuum

    @property
    def stability_factor(self):
        return 95000 / (3.563 * self.tank["site.wind.gust_speed"] ** 2 + 580 * self.design_vacuum / MBAR)

    @property
    def max_unstiffened_height(self):
        return self.stability_factor * math.sqrt((self.least_thickness / MM) ** 5 / self.diameter**3)

    H_p = max_unstiffened_height
