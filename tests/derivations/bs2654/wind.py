"""BS 2654:1989: the shell under wind and vacuum, by the method that it shares with EN 14015."""

from common.secondary_stiffening import SecondaryStiffening


def derive(tank, edition):
    return SecondaryStiffening(tank)
