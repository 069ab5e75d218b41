"""Fails if a code block of these pages is not a quotation from a file that the suites run."""

import re
import sys

from header import ROOT

PAGES = ["installing", "cpp", "fortran", "migrating"]
TESTED = ["tests/install/*.sh", "tests/install/*/*.*", "bindings/*/example.*", "bindings/*/tests/suite.*"]


def lines(text: str) -> str:
    return "\n" + "".join(line.strip() + "\n" for line in text.splitlines())


sources = [
    lines(path.read_text()) for pattern in TESTED for path in ROOT.glob(pattern) if path.suffix != ".pyc"
]
untested = [
    f"docs/{page}.md quotes no tested file in:\n{block}"
    for page in PAGES
    for block in re.findall(
        r"^```\w*\n(.*?)^```", (ROOT / f"docs/{page}.md").read_text(), re.DOTALL | re.MULTILINE
    )
    if not any(lines(block) in source for source in sources)
]
sys.exit("\n".join(untested) or None)
