"""Writes a C program that prints the ABI in the form of abi.txt, as the compiler lays it out."""

from header import CONSTANTS, FUNCTIONS, STRUCTS

print("#include <stdio.h>\n#include <synhull.h>\nint main(void) {")
for name in CONSTANTS:
    if not name.startswith("SYNHULL_VERSION_"):
        print(f'printf("constant {name} %d\\n", {name});')
for name, fields in STRUCTS.items():
    print(f'printf("struct {name}: %zu bytes\\n", sizeof({name}));')
    for field in fields:
        place = f"offsetof({name}, {field.name}), sizeof((({name} *)0)->{field.name})"
        print(f'printf("field {name}.{field.name}: {field.type} at %zu, %zu bytes\\n", {place});')
for function, parameters in FUNCTIONS.items():
    types = ", ".join(parameter.type for parameter in parameters)
    print(f'puts("function {function.name}({types}): {function.type}");')
print("return 0;\n}")
