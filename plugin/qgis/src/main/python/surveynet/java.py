"""Finds a Java that is new enough. Knows nothing of QGIS."""
from __future__ import annotations

import glob
import os
import re
import subprocess
import sys
from pathlib import Path
from typing import Iterator

LEAST_VERSION = 17
NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
REMEDY = (f"Install Java {LEAST_VERSION} or later, for example Eclipse Temurin from adoptium.net, "
          "or name it under Settings > Options > Processing > Providers > Surveynet.")
USUAL_HOMES = ("/usr/lib/jvm/*", "/Library/Java/JavaVirtualMachines/*/Contents/Home",
               "/opt/homebrew/opt/openjdk*", "C:/Program Files/Eclipse Adoptium/*",
               "C:/Program Files/Java/*", "C:/Program Files/Microsoft/jdk*")

_versions: dict[tuple[Path, float], int] = {}


class ProgramError(Exception):
    """Java could not be found or started, or the program refused the job."""


def find_java(setting: str) -> Path:
    """The setting if there is one; else the first of JAVA_HOME, the PATH and the usual folders."""
    too_old = ""
    for place in [setting] if setting.strip() else places():
        program = program_in(place)
        version = version_of(program) if program else 0
        if program and version >= LEAST_VERSION:
            return program
        if version and not too_old:
            too_old = f"{program} is Java {version}, which is too old."
    nowhere = f"There is no working Java at {setting}." if setting.strip() else "No Java was found."
    raise ProgramError(f"{too_old or nowhere} {REMEDY}")


def places() -> Iterator[str]:
    yield os.environ.get("JAVA_HOME", "")
    yield from os.environ.get("PATH", "").split(os.pathsep)
    yield from registry_path()
    for pattern in USUAL_HOMES:
        yield from sorted(glob.glob(pattern), reverse=True)


def registry_path() -> list[str]:
    """The PATH that Windows itself has: QGIS replaces it when it starts."""
    folders: list[str] = []
    if sys.platform == "win32":
        import winreg
        system = r"SYSTEM\CurrentControlSet\Control\Session Manager\Environment"
        for root, name in ((winreg.HKEY_LOCAL_MACHINE, system),
                           (winreg.HKEY_CURRENT_USER, "Environment")):
            try:
                with winreg.OpenKey(root, name) as key:
                    folders += os.path.expandvars(winreg.QueryValueEx(key, "Path")[0]).split(";")
            except OSError:
                continue
    return folders


def program_in(place: str) -> Path | None:
    """Takes Java's home, its bin folder or the program itself."""
    if not place.strip():
        return None
    path = Path(place.strip().strip('"'))
    name = "java.exe" if sys.platform == "win32" else "java"
    return next((p for p in (path, path / name, path / "bin" / name) if os.path.isfile(p)), None)


def version_of(program: Path) -> int:
    """The major version, or 0 if the program does not answer like Java."""
    key = (program, program.stat().st_mtime)
    if key not in _versions:
        try:
            answer = subprocess.run([str(program), "-version"], capture_output=True, timeout=20,
                                    stdin=subprocess.DEVNULL, creationflags=NO_WINDOW).stderr
        except (OSError, subprocess.TimeoutExpired):
            return 0
        found = re.search(rb'version "(?:1\.)?(\d+)', answer)
        _versions[key] = int(found.group(1)) if found else 0
    return _versions[key]
