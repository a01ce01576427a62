"""EN 14015:2004, 9.3: the shell under wind and vacuum, by the method that it shares with BS 2654."""

from common.secondary_stiffening import SecondaryStiffening


def derive(tank, edition):
    return SecondaryStiffening(tank)
