"""Run a command, and measure its time and memory."""

import os
import shlex
import subprocess
import sys
import tempfile
import time
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

Command = Sequence[str | int | Path]


class Failure(Exception):
    """A row could not be measured."""


@dataclass(frozen=True)
class Finished:
    seconds: float
    peak_bytes: int
    output: str
    messages: str


def run(command: Command, folder: Path) -> Finished:
    """The wall time is from the start of the process to its end; the peak is resident memory."""
    words = [str(word) for word in command]
    with tempfile.TemporaryFile("w+") as output, tempfile.TemporaryFile("w+") as messages:
        start = time.perf_counter()
        try:
            child = subprocess.Popen(words, cwd=folder, stdout=output, stderr=messages)
        except OSError as error:
            raise Failure(f"cannot start {words[0]}: {error.strerror}") from error
        _, status, usage = os.wait4(child.pid, 0)
        seconds = time.perf_counter() - start
        child.returncode = os.waitstatus_to_exitcode(status)
        output.seek(0)
        messages.seek(0)
        peak_bytes = usage.ru_maxrss * (1 if sys.platform == "darwin" else 1024)
        finished = Finished(seconds, peak_bytes, output.read(), messages.read())
    if child.returncode:
        raise Failure(f"{shlex.join(words)} ended with {child.returncode}:\n{finished.messages}")
    return finished
