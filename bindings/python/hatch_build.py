"""Puts the crate into the sdist, and the library with its cffi declarations into the wheel."""

import json
import os
import platform
import re
import runpy
import shutil
import subprocess
import sys
import sysconfig
import tempfile
import tomllib
from pathlib import Path
from typing import Any

import cffi
from hatchling.builders.hooks.plugin.interface import BuildHookInterface
from hatchling.metadata.plugin.interface import MetadataHookInterface

HERE = Path(__file__).resolve().parent
CRATE = HERE / "crate" if (HERE / "crate").is_dir() else HERE.parent.parent
LIBRARY: str = runpy.run_path(str(HERE / "src/synhull/_platform.py"))["LIBRARY"]
# Cargo wants the file of every target that the manifest names, built or not.
CRATE_FILES = ["Cargo.*", "LICENSE-*", "build.rs", "include/synhull.h", "src/**/*.rs"] + [
    f"{targets}/**/*.rs" for targets in ("benches", "examples", "tests")
]


def build_library() -> str:
    if shutil.which("cargo") is None:
        raise RuntimeError("building synhull from source needs Rust: install it, and put cargo on the PATH")
    # With an rlib among its outputs, cargo would skip link-time optimisation.
    command = "cargo rustc --release --locked --lib --crate-type cdylib"
    command += " --message-format json-render-diagnostics -- -C strip=symbols"
    built = subprocess.run(command.split(), cwd=CRATE, check=True, stdout=subprocess.PIPE, encoding="utf-8")
    artifacts = [json.loads(line).get("filenames") for line in built.stdout.splitlines()]
    # Windows also lists an import library.
    library = next(
        str(file) for file in [files for files in artifacts if files][-1] if file.endswith(LIBRARY)
    )
    # In another process, since Windows will not replace a file that is loaded.
    load = [sys.executable, "-c", "import ctypes, sys; ctypes.CDLL(sys.argv[1])", library]
    if subprocess.run(load, check=False).returncode != 0:
        raise RuntimeError("this Python cannot load what Rust built: set CARGO_BUILD_TARGET to match it")
    return library


def platform_tag() -> str:
    """Of the library, not of the interpreter, which on macOS may be universal."""
    if sys.platform == "darwin":
        return f"macosx_11_0_{platform.machine()}"
    return re.sub(r"[-.]", "_", sysconfig.get_platform())


def write_declarations(path: Path) -> None:
    """Parses the header now, so that importing the package does not."""
    header = (CRATE / "include/synhull.h").read_text()
    header = re.sub(r"#ifdef __cplusplus.*?#endif", "", header, flags=re.DOTALL)
    ffi = cffi.FFI()
    ffi.cdef(re.sub(r"^#(?!define \w+ \d).*", "", header, flags=re.MULTILINE))
    ffi.set_source("synhull._declarations", None)
    ffi.emit_python_code(str(path))


class Version(MetadataHookInterface):
    def update(self, metadata: dict[str, Any]) -> None:
        metadata["version"] = tomllib.loads((CRATE / "Cargo.toml").read_text())["package"]["version"]


class Library(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        self.scratch = tempfile.TemporaryDirectory()
        included = build_data["force_include"]
        if self.target_name == "sdist":
            for pattern in CRATE_FILES:
                included |= {str(file): f"crate/{file.relative_to(CRATE)}" for file in CRATE.glob(pattern)}
            return
        # An editable install imports from the source tree, so the made files must lie there.
        made = HERE / "src/synhull" if version == "editable" else Path(self.scratch.name)
        shutil.copy(os.environ.get("SYNHULL_LIBRARY") or build_library(), made / LIBRARY)
        write_declarations(made / "_declarations.py")
        if version != "editable":
            included |= {str(file): f"synhull/{file.name}" for file in made.iterdir()}
        build_data["extra_metadata"] |= {str(file): file.name for file in CRATE.glob("LICENSE-*")}
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-{platform_tag()}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self.scratch.cleanup()
