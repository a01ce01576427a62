"""A tank file with an example's `set` lines applied, in SI units and without any default."""

import json
import re

from . import units


class Node:
    """An object of a tank file. `node.get("shell.diameter")` is None, or the given default, where the file is silent."""

    def __init__(self, fields):
        self._fields = fields

    def get(self, path, default=None):
        value = self._fields
        for key in path.split("."):
            value = value.get(key) if isinstance(value, dict) else None
        return default if value is None else _in_si(value)

    def __getitem__(self, path):
        value = self.get(path)
        if value is None:
            raise KeyError(f"the tank does not give {path}")
        return value


def _in_si(value):
    if isinstance(value, dict):
        return Node(value)
    if isinstance(value, list):
        return [_in_si(item) for item in value]
    return units.read(value) if isinstance(value, str) else value


def read(path, settings):
    fields = json.loads(path.read_text(encoding="utf-8")) if path else {}
    for target, text in settings:
        _put(fields, re.findall(r"\w+|\[[\d*]+\]", target), text)
    return Node(fields)


def _put(container, steps, text):
    step, rest = steps[0], steps[1:]
    if step == "[*]":
        keys = range(len(container))
    elif step.startswith("["):
        keys = [int(step[1:-1])]
        container.extend([None] * (keys[0] + 1 - len(container)))
    else:
        keys = [step]
        container.setdefault(step, None)

    for key in keys:
        if not rest:
            container[key] = _value_of(text)
            continue
        if container[key] is None:
            container[key] = [] if rest[0].startswith("[") else {}
        _put(container[key], rest, text)


def _value_of(text):
    try:
        return json.loads(text)
    except json.JSONDecodeError:
        return text
