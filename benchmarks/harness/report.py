"""The table of results, in Markdown."""

import os
import platform
from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Line:
    what: str
    ours: str
    other: str = ""
    ratio: str = ""
    goal: str = ""
    verdict: str = ""

    @property
    def failed(self) -> bool:
        """A wrong result fails the benchmark. A missed goal does not."""
        return self.verdict == "FAILED"

    @staticmethod
    def check(what: str, finding: str, holds: bool) -> "Line":
        return Line(what, finding, verdict="holds" if holds else "FAILED")

    @staticmethod
    def at_least(
        what: str, ours: str, other: str, ratio: float, reach: float, aim: float
    ) -> "Line":
        verdict = "aim met" if ratio >= aim else "reached" if ratio >= reach else "missed"
        return Line(what, ours, other, times(ratio), f"≥ {reach:g}× / {aim:g}×", verdict)

    @staticmethod
    def at_most(what: str, ours: str, other: str, ratio: float, reach: float, aim: float) -> "Line":
        verdict = "aim met" if ratio <= aim else "reached" if ratio <= reach else "missed"
        return Line(what, ours, other, times(ratio), f"≤ {reach:g}× / {aim:g}×", verdict)


def times(ratio: float) -> str:
    return f"{ratio:,.0f}×" if ratio >= 20 else f"{ratio:.2f}×"


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def memory(size: float) -> str:
    return f"{size / 1e6:,.0f} MB"


def table(lines: list[Line]) -> str:
    rows = [["measured", "ours", "against", "ratio", "reach / aim", "verdict"]]
    rows += [[x.what, x.ours, x.other, x.ratio, x.goal, x.verdict] for x in lines]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    rows.insert(1, ["-" * width for width in widths])
    return "\n".join(f"| {' | '.join(map(str.ljust, row, widths))} |" for row in rows)


def cpu_info(key: str) -> str:
    """What Linux says of the first processor, or nothing."""
    info = Path("/proc/cpuinfo")
    lines = info.read_text().splitlines() if info.exists() else []
    return next((line.partition(":")[2].strip() for line in lines if line.startswith(key)), "")


def machine() -> str:
    return f"{cpu_info('model name') or platform.machine()}, {os.cpu_count()} cores"
