"""What the C library's file is called on this system. The package's build reads this too."""

import sys

LIBRARY: str = {"win32": "synhull.dll", "darwin": "libsynhull.dylib"}.get(sys.platform, "libsynhull.so")
