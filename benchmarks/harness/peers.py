"""The rows that set us beside GETTSIM and polars."""

from collections.abc import Iterator
from pathlib import Path

from harness.bench import DATE, TARGETS, Bench
from harness.process import Finished
from harness.report import Line, duration, memory

BACK_ENDS = {"numpy": "GETTSIM, NumPy", "jax": "GETTSIM, JAX"}


def gettsim_process(bench: Bench, source: Path, back_end: str, repeats: int) -> Finished:
    results = bench.work / "gettsim.parquet"
    command = bench.script("run_gettsim", source, DATE, TARGETS, back_end, "--output", results)
    return bench.fastest(command, repeats)


def gettsim_processes(bench: Bench, source: Path) -> dict[str, Finished]:
    """JAX compiles the model in each process, which is too slow to be worth repeating."""
    return {
        name: gettsim_process(bench, source, back_end, repeats=1 if back_end == "jax" else 2)
        for back_end, name in BACK_ENDS.items()
    }


def agreement(bench: Bench) -> Iterator[Line]:
    if not bench.with_gettsim:
        return
    source, ours = bench.population(), bench.work / "ours.parquet"
    bench.run(bench.command_line(source, ours))
    gettsim_process(bench, source, "numpy", repeats=1)
    theirs = bench.work / "gettsim.parquet"
    for found in bench.figures(bench.script("agreement", source, ours, theirs)):
        finding = f"{found['compared']:,} persons, at most {found['largest']:.2f} € apart"
        holds = found["compared"] > 0 and found["largest"] <= found["tolerance"]
        yield Line.check(f"agrees with GETTSIM: {found['target']}", finding, holds)


def kernel(bench: Bench) -> Iterator[Line]:
    what, source = "kernel", bench.population()
    [ours] = bench.kernel_seconds(source, "plain")
    if not bench.with_gettsim:
        yield Line(what, duration(ours))
        return
    theirs = {
        name: float(bench.figures(bench.script("run_gettsim", source, DATE, TARGETS, back_end)))
        for back_end, name in BACK_ENDS.items()
    }
    faster, slower = sorted(theirs, key=theirs.__getitem__)
    other = f"{duration(theirs[faster])} ({faster})"
    yield Line.at_least(what, duration(ours), other, theirs[faster] / ours, reach=20, aim=50)
    yield Line("kernel, the slower back end", "", f"{duration(theirs[slower])} ({slower})")


def whole_process(bench: Bench) -> Iterator[Line]:
    what, source = "whole process, Parquet to Parquet", bench.population()
    ours = bench.fastest(bench.command_line(source, bench.work / "ours.parquet"), repeats=7)
    if not bench.with_gettsim:
        yield Line(what, duration(ours.seconds))
        yield Line("peak memory", memory(ours.peak_bytes))
        return
    theirs = gettsim_processes(bench, source)
    yield faster_than(what, ours, theirs, reach=50, aim=100)
    peak, name = min((done.peak_bytes, name) for name, done in theirs.items())
    other, ratio = f"{memory(peak)} ({name})", ours.peak_bytes / peak
    yield Line.at_most("peak memory", memory(ours.peak_bytes), other, ratio, reach=0.25, aim=0.1)


def one_household(bench: Bench) -> Iterator[Line]:
    what, source = "one household, whole process", bench.population(persons=4)
    ours = bench.fastest(bench.command_line(source, bench.work / "ours.parquet"), repeats=50)
    if not bench.with_gettsim:
        yield Line(what, duration(ours.seconds))
        return
    yield faster_than(what, ours, gettsim_processes(bench, source), reach=500, aim=2000)


def faster_than(
    what: str, ours: Finished, theirs: dict[str, Finished], reach: float, aim: float
) -> Line:
    seconds, name = min((done.seconds, name) for name, done in theirs.items())
    other = f"{duration(seconds)} ({name})"
    return Line.at_least(what, duration(ours.seconds), other, seconds / ours.seconds, reach, aim)


def csv(bench: Bench) -> Iterator[Line]:
    source, results = bench.population(kind="csv"), bench.work / "ours.csv"
    ours = bench.fastest(bench.command_line(source, results), repeats=5).seconds
    theirs = bench.figures(bench.script("run_polars", source, results, bench.work / "polars.csv"))
    other = f"{duration(theirs)} (polars)"
    yield Line.at_most("CSV to CSV", duration(ours), other, ours / theirs, reach=1.5, aim=1)
