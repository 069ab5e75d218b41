"""Fails if the Fortran module's constants, structs or interfaces differ from the header's."""

import re
import sys

from header import CONSTANTS, FUNCTIONS, ROOT, STRUCTS, Variable

PARTS = ROOT / "bindings/fortran/synhull"
SOURCE = (PARTS / "types.f90").read_text() + (PARTS / "c.f90").read_text()
# Fortran's own arrays serve for these.
SHORTCUTS = {"synhull_hull_xy", "synhull_maxima_xy"}
POINTER = "type(c_ptr)"
SPELLINGS = {
    "double": "real(c_double)",
    "synhull_status": "integer(c_int)",
    "synhull_points": "type(c_points)",
    "synhull_column": "type(c_column)",
    "synhull_certificate": "type(c_certificate)",
    "void": "",
}


def spelling(c_type: str) -> str:
    if c_type.endswith("*"):
        return POINTER
    default = f"type({c_type})" if c_type in STRUCTS else f"integer(c_{c_type.removeprefix('u')})"
    return SPELLINGS.get(c_type, default)


def passing(parameter: Variable) -> str:
    """How Fortran must declare a parameter."""
    pointee = parameter.type.removeprefix("const ").removesuffix("*").strip()
    if "*" not in parameter.type or re.fullmatch(r"void|synhull_(live_\w+|certificate)", pointee):
        return f"{spelling(parameter.type)}, value"
    return f"{spelling(pointee)}, intent({'in' if parameter.type.startswith('const') else 'out'})"


def declarations(body: str) -> list[Variable]:
    """With extents in C's order."""
    return [
        Variable(
            re.sub(", (private|optional)", "", kind), name, tuple(map(int, re.findall(r"\d+", extents)))[::-1]
        )
        for kind, names in re.findall(r"^ *(.+) :: (.+)", body, re.MULTILINE)
        for name, extents in re.findall(r"(\w+)(\(.*?\))?(?: = \w+)?", names)
    ]


def in_header() -> dict[str, object]:
    facts: dict[str, object] = dict(CONSTANTS)
    for name, fields in STRUCTS.items():
        facts[spelling(name)] = [field._replace(type=spelling(field.type)) for field in fields]
    for function, parameters in FUNCTIONS.items():
        if function.name not in SHORTCUTS:
            names = [
                re.sub(r"^(hull|front|certificate)$", "handle", parameter.name) for parameter in parameters
            ]
            facts[function.name] = (
                spelling(function.type),
                list(zip(names, map(passing, parameters), strict=True)),
            )
    # The one default that Fortran cannot compute. Every option is four bytes wide.
    facts["size of options"] = 4 * len(STRUCTS["synhull_options"])
    return facts


def in_module() -> dict[str, object]:
    facts: dict[str, object] = {
        name: int(value) for name, value in re.findall(r":: (SYNHULL_\w+) = (\d+)", SOURCE)
    }
    for name, body in re.findall(r"type, bind\(c\) :: (\w+)(.*?)end type", SOURCE, re.DOTALL):
        facts[f"type({name})"] = declarations(body)
    for interface, name, alias in re.findall(
        r"procedure\((\w+)\), bind\(c, name='(\w+)'\) :: c_(\w+)", SOURCE
    ):
        pattern = rf"(\S*) (?:function|subroutine) {interface}\((.*?)\) bind\(c\)(.*?)\n +end "
        ((result, order, body),) = re.findall(pattern, SOURCE, re.DOTALL)
        types = {variable.name: variable.type for variable in declarations(body)}
        assert name == f"synhull_{alias}", name
        dummies = re.findall(r"\w+", order)
        facts[name] = result, [(dummy.replace("certificate", "handle"), types[dummy]) for dummy in dummies]
    facts["size of options"] = int(re.findall(r":: size = (\d+)", SOURCE)[0])
    return facts


header, module = in_header(), in_module()
drifted = sorted(name for name in header.keys() | module.keys() if header.get(name) != module.get(name))
for name in drifted:
    print(f"{name}\n  header: {header.get(name)}\n  module: {module.get(name)}")
sys.exit(bool(drifted))
