"""Builds the Java command and runs one job with it. Knows nothing of QGIS."""
from __future__ import annotations

import hashlib
import json
import os
import queue
import shutil
import subprocess
import sys
import threading
from pathlib import Path
from typing import IO, Any, Callable, Dict

from .java import NO_WINDOW, ProgramError

FOLDER = Path(__file__).parent
JAR = FOLDER / "surveynet.jar"
LARGE = 8_000_000

# One line of the program's answer. Each has a "type" and a "text".
Record = Dict[str, Any]


def declarations() -> Any:
    """What the program said of itself when the plugin was built."""
    return json.loads((FOLDER / "processes.json").read_text(encoding="utf-8"))


def command(java: Path, options: list[str], cache: Path,
            cancelled: Callable[[], bool]) -> list[str]:
    """The command that reads a job from standard input."""
    jar = str(ascii_path(JAR))
    common = [str(java), "-Xlog:disable", "-XX:+UseParallelGC", "-XX:MaxRAMPercentage=70"]
    archive = class_archive(common, jar, cache, cancelled)
    shared = [f"-XX:SharedArchiveFile={ascii_path(archive)}"] if archive else []
    return [*common, *shared, *options, "-jar", jar, "job"]


def tuning(process: str, inputs: list[Path]) -> list[str]:
    """A small job ends before the optimising compiler has paid for itself."""
    if process == "design" or any(f.is_file() and f.stat().st_size > LARGE for f in inputs):
        return ["-XX:InitialRAMPercentage=8", "-XX:MaxTenuringThreshold=1"]
    return ["-XX:TieredStopAtLevel=1"]


def class_archive(java: list[str], jar: str, cache: Path,
                  cancelled: Callable[[], bool]) -> Path | None:
    """The classes recorded on first use, which halve the start-up of every later run."""
    stamps = [(path, os.stat(path).st_mtime, os.stat(path).st_size) for path in (java[0], jar)]
    archive = cache / f"classes-{hashlib.sha256(repr(stamps).encode()).hexdigest()[:12]}.jsa"
    draft = cache / f"draft-{os.getpid()}-{threading.get_ident()}"
    try:
        if not archive.exists():
            cache.mkdir(parents=True, exist_ok=True)
            for stale in cache.glob("classes-*.jsa"):
                stale.unlink()
            record = [f"-XX:ArchiveClassesAtExit={draft.name}", "-jar", jar, "warm-up"]
            try:
                run([*java, *record], {}, lambda record: None, cancelled, cache)
            except ProgramError:
                draft.write_bytes(b"")
            draft.replace(archive)
        return archive if archive.stat().st_size else None
    except OSError:
        return None


def ascii_path(file: Path, windows: bool = sys.platform == "win32") -> Path:
    """java.exe damages arguments outside the ANSI code page, so it gets a short name or a copy."""
    if not windows or str(file).isascii():
        return file
    short = short_name(file)
    if short and short.isascii():
        return Path(short)
    owner = hashlib.sha256(str(file.parent).encode()).hexdigest()[:12]
    copy = Path(os.environ.get("PUBLIC", "C:/Users/Public"), f"surveynet-{owner}", file.name)
    if not copy.exists() or copy.read_bytes() != file.read_bytes():
        copy.parent.mkdir(exist_ok=True)
        shutil.copy2(file, copy)
    return copy


def short_name(file: Path) -> str:
    name = ""
    if sys.platform == "win32":
        import ctypes
        buffer = ctypes.create_unicode_buffer(1024)
        ctypes.windll.kernel32.GetShortPathNameW(str(file), buffer, len(buffer))
        name = buffer.value
    return name


def environment() -> dict[str, str]:
    """Java 17 can open only those file names that its locale can spell."""
    values = dict(os.environ)
    locale = values.get("LC_ALL") or values.get("LC_CTYPE") or values.get("LANG") or "C"
    if sys.platform == "linux" and locale in ("C", "POSIX"):
        values["LC_ALL"] = "C.UTF-8"
    return values


def run(arguments: list[str], job: dict[str, Any], hear: Callable[[Record], None],
        cancelled: Callable[[], bool], folder: Path | None = None) -> bool:
    """False if it was cancelled. Every record is heard, except an error, which is raised."""
    try:
        child = subprocess.Popen(arguments, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                                 stderr=subprocess.PIPE, cwd=folder, env=environment(),
                                 creationflags=NO_WINDOW)
    except OSError as error:
        raise ProgramError(f"{arguments[0]} could not be started: {error.strerror}.") from None
    assert child.stdin and child.stdout and child.stderr
    lines: queue.Queue[str | None] = queue.Queue()
    for stream in (child.stdout, child.stderr):
        threading.Thread(target=relay, args=(stream, lines), daemon=True).start()
    try:
        send(child.stdin, job)
        return listen(child, lines, hear, cancelled)
    finally:
        stop(child)


def send(stream: IO[bytes], job: dict[str, Any]) -> None:
    try:
        with stream:
            stream.write(json.dumps(job).encode())
    except OSError:
        pass  # The child has ended already; its exit status says why.


def relay(stream: IO[bytes], lines: queue.Queue[str | None]) -> None:
    with stream:
        for line in stream:
            lines.put(line.decode("utf-8", "replace").rstrip())
    lines.put(None)


def as_record(line: str) -> Record:
    """A line that is no record comes from Java itself, such as a complaint about an option."""
    try:
        record = json.loads(line)
    except ValueError:
        record = None
    if isinstance(record, dict) and "type" in record and "text" in record:
        return record
    return {"type": "stray", "text": line}


def listen(child: subprocess.Popen[bytes], lines: queue.Queue[str | None],
           hear: Callable[[Record], None], cancelled: Callable[[], bool]) -> bool:
    held: dict[str, list[str]] = {"error": [], "stray": []}
    open_streams = 2
    while open_streams:
        if cancelled():
            return False
        try:
            line = lines.get(timeout=0.1)
        except queue.Empty:
            continue
        if line is None:
            open_streams -= 1
            continue
        record = as_record(line)
        if record["type"] in held:
            held[record["type"]].append(record["text"])
        else:
            hear(record)
    if child.wait() != 0 or held["error"]:
        silent = f"Java ended with status {child.returncode}."
        raise ProgramError(" ".join(held["error"] or [silent, *held["stray"]]))
    return True


def stop(child: subprocess.Popen[bytes]) -> None:
    if child.poll() is None:
        child.terminate()
        try:
            child.wait(3)
        except subprocess.TimeoutExpired:
            child.kill()
            child.wait()
