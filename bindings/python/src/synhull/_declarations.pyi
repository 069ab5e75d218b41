# The build makes this module from include/synhull.h.
from typing import Any

ffi: Any
