"""Each way of installing, in a fresh environment outside the checkout. Each compiles the crate."""

import shutil
import subprocess
import sys

import pytest

from support import PACKAGE, REPOSITORY, examples, promised_output


def run(*command, cwd):
    return subprocess.run(command, cwd=cwd, check=True, stdout=subprocess.PIPE, text=True).stdout


def built(kind, directory):
    run(sys.executable, "-m", "build", "--no-isolation", f"--{kind}", "-o", kind, PACKAGE, cwd=directory)
    (file,) = (directory / kind).iterdir()
    return file


def committed(directory):
    """A repository of the working tree's files, so that changes are tested before they are committed."""
    clone = directory / "repository"
    for name in run(
        "git", "ls-files", "--cached", "--others", "--exclude-standard", cwd=REPOSITORY
    ).splitlines():
        if (REPOSITORY / name).is_file():
            (clone / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copy(REPOSITORY / name, clone / name)
    git = [
        "git",
        "-c",
        "user.name=test",
        "-c",
        "user.email=test@example.invalid",
        "-c",
        "commit.gpgsign=false",
    ]
    for step in (["init", "-q"], ["add", "."], ["commit", "-qm", "Snapshot"]):
        run(*git, *step, cwd=clone)
    # Older versions of pip refuse this form of requirement unless the URL names a host.
    return f"synhull[dask] @ git+file://localhost{clone}#subdirectory=bindings/python"


@pytest.mark.parametrize("way", ["wheel", "sdist", "git"])
def test_an_install_runs_the_readme_example(way, tmp_path, monkeypatch):
    monkeypatch.delenv("SYNHULL_LIBRARY", raising=False)
    # Optimising would take most of the time, and changes nothing that is tested here.
    monkeypatch.setenv("CARGO_PROFILE_RELEASE_OPT_LEVEL", "0")
    monkeypatch.setenv("CARGO_PROFILE_RELEASE_LTO", "off")
    requirement = committed(tmp_path) if way == "git" else built(way, tmp_path)
    python = tmp_path / "venv/bin/python"
    run(sys.executable, "-m", "venv", "--without-pip", "venv", cwd=tmp_path)
    run(sys.executable, "-m", "pip", "--python", python, "install", "--no-compile", requirement, cwd=tmp_path)
    (example,) = examples(PACKAGE / "README.md")
    program = "\n".join([example, *(examples(REPOSITORY / "docs/dask.md") if way == "git" else [])])
    assert run(python, "-I", "-c", program, cwd=tmp_path).splitlines() == promised_output(program)
