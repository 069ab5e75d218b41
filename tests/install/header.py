"""The constants, structs and functions that include/synhull.h declares."""

import re
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]


class Variable(NamedTuple):
    """A field, a parameter, or a function's name and result."""

    type: str
    name: str
    extents: tuple[int, ...] = ()


def _variable(declaration: str) -> Variable:
    match = re.fullmatch(r"(.*?) ?(\w+)((?:\[\d+])*)", " ".join(declaration.replace("struct ", "").split()))
    assert match, declaration
    return Variable(match[1], match[2], tuple(map(int, re.findall(r"\d+", match[3]))))


def _variables(text: str, separator: str) -> list[Variable]:
    return [_variable(part) for part in text.split(separator) if part.strip() not in ("", "void")]


_CODE = re.sub(r"/\*.*?\*/", "", (ROOT / "include/synhull.h").read_text(), flags=re.DOTALL)
CONSTANTS = {name: int(value) for name, value in re.findall(r"#define (\w+) (.+)", _CODE)}
STRUCTS = {
    name: _variables(body, ";")
    for name, body in re.findall(r"typedef struct (\w+) \{(.*?)}", _CODE, re.DOTALL)
}
FUNCTIONS = {
    _variable(head): _variables(parameters, ",")
    for head, parameters in re.findall(r"^(\w[\w *]+)\(([^)]*)\);", _CODE, re.MULTILINE)
}
