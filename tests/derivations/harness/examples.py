"""The `computed` worked examples of the rule files."""

import re
from dataclasses import dataclass, field
from pathlib import Path

from . import tank

_ITEM = re.compile(r'\s*("[^"]*"|true|false|-?\d[\d.]*(?:e[-+]?\d+)?|-)\s*(,?)')


@dataclass
class Figure:
    """One `expect NAME = ...` line, or `expect NAME is pass` or `fail`, which is a verdict. None skips an item."""

    name: str
    place: str
    values: list
    unit: str = ""
    tolerance: str = ""
    is_verdict: bool = False


@dataclass
class Example:
    title: str
    standard: str
    edition: str | None
    file: Path
    tank_file: Path | None = None
    settings: list = field(default_factory=list)
    figures: list = field(default_factory=list)

    @property
    def topic(self):
        """That of its folder."""
        return self.file.parent.name

    def read_tank(self):
        return tank.read(self.tank_file, self.settings)


def find_all(rules):
    return [example for file in sorted(rules.rglob("*.rules")) for example in _read(file, rules)]


def _read(file, rules):
    text = file.read_text(encoding="utf-8")
    header = re.search(r"^standard (\S+)(?: edition (\S+))?", text, re.MULTILINE)
    examples, example = [], None
    for number, line in enumerate(text.splitlines(), start=1):
        keyword, _, rest = line.strip().partition(" ")
        place = f"{file.relative_to(rules.parent).as_posix()}({number})"
        if keyword == "example":
            computed = re.fullmatch(r'"(.*)"\s+computed\s*(#.*)?', rest)
            example = Example(computed[1], header[1], header[2], file) if computed else None
            examples += [example] if example else []
        elif example is None:
            continue
        elif keyword and not keyword.startswith("#") and keyword not in ("tank", "set", "expect"):
            example = None
        elif keyword == "tank":
            example.tank_file = rules / "tanks" / rest.strip('"')
        elif keyword == "set":
            example.settings.append(tuple(rest.split(" = ", 1)))
        elif keyword == "expect":
            example.figures += _figures(rest, place)
    return examples


def _figures(text, place):
    name, relation, rest = text.split(" ", 2)
    if relation == "is":
        return [Figure(name, place, [rest == "pass"], is_verdict=True)] if rest in ("pass", "fail") else []

    rest, _, tolerance = rest.partition(" +- ")
    values = []
    while item := _ITEM.match(rest):
        values.append(_value_of(item[1]))
        rest = rest[item.end():]
        if not item[2]:
            break
    return [Figure(name, place, values, rest.strip(), tolerance.strip())]


def _value_of(word):
    if word.startswith('"'):
        return word.strip('"')
    words = {"-": None, "true": True, "false": False}
    return words[word] if word in words else float(word)
