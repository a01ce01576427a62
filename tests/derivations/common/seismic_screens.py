"""The wind loads of the screens that EN 1998-4 and API 653 share here. They are plain statics, and no standard's.

The wind's greatest pressure is v²/1.6, as in L. Zdravkov's paper of 2002 on intermediate wind girders, section 2.
"""

from common.geometry import Geometry

SHELL_FORCE_COEFFICIENT = 0.7
ROOF_SUCTION = 0.6


def gust_pressure(tank):
    speed = max(tank.get("site.wind.gust_speed", 0.0), 1.2 * tank.get("site.wind.fastest_mile_speed", 0.0))
    return speed**2 / 1.6


def outside_pressure(tank, share_of_wind):
    """Wind and vacuum on a shell under a fixed roof."""
    return share_of_wind * gust_pressure(tank) + tank["design.vacuum"]


def wind_uplift(tank):
    """The wind's moment about the leeward edge of a tank with a fixed roof, over the radius."""
    shell = Geometry(tank)
    on_shell = max(SHELL_FORCE_COEFFICIENT * gust_pressure(tank), tank.get("site.wind.shell_pressure", 0.0))
    on_roof = max(ROOF_SUCTION * gust_pressure(tank), tank.get("site.wind.roof_uplift", 0.0))
    return on_shell * shell.diameter * shell.height**2 / 2 / shell.radius + on_roof * shell.plan_area
