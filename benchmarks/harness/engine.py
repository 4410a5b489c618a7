"""The rows that set the engine beside itself, or beside a hand-written loop."""

import filecmp
import shutil
from collections.abc import Iterator

from harness.bench import Bench
from harness.report import Line, cpu_info, duration, memory, times

LAYOUTS = {"sorted": "sorted rows", "shuffled": "shuffled rows", "sparse": "shuffled, sparse ids"}
# A flag of this processor, the next width below it, and a processor that has no more than that.
NARROWER = [("avx512f", "AVX2", "Haswell"), ("avx2", "SSE2", "Nehalem")]


def chain(bench: Bench) -> Iterator[Line]:
    found = bench.figures(bench.in_process("chain", bench.persons))
    ours, by_hand = found["engine"], found["by_hand"]
    what, other = "20 formulas on one thread", f"{duration(by_hand)} (one f64 loop)"
    yield Line.at_most(what, duration(ours), other, ours / by_hand, reach=2, aim=1.2)
    yield Line.check("20 formulas, against one row at a time", "the same bits", found["same_bits"])


def threads(bench: Bench) -> Iterator[Line]:
    one, two = bench.kernel_seconds(bench.population(), "1", "2")
    other = f"{duration(one)} (one thread)"
    yield Line.at_least("kernel on two threads", duration(two), other, one / two, 1.7, 1.9)


def compare(bench: Bench) -> Iterator[Line]:
    source = bench.population()
    call = bench.command_line(source, bench.work / "ours.parquet", program="units-benchmarks")
    calls = [call, [*call, "--reform", "umlage", "--compare"]]
    seconds = {
        "kernel": bench.kernel_seconds(source, "plain", "compare"),
        "whole process": [bench.fastest(command, repeats=7).seconds for command in calls],
    }
    for part, (plain, compared) in seconds.items():
        what, other = f"`--compare`, {part}", f"{duration(plain)} (plain run)"
        yield Line.at_most(what, duration(compared), other, compared / plain, reach=1.3, aim=1.1)


def scaling(bench: Bench) -> Iterator[Line]:
    """Ten times the persons should take ten times the time and the memory."""
    results = bench.work / "ours.parquet"
    for layout, name in LAYOUTS.items():
        sources = [bench.population(factor * bench.persons, layout) for factor in (1, 10)]
        [few], [many] = (bench.kernel_seconds(source, "plain") for source in sources)
        small, large = (bench.fastest(bench.command_line(s, results), repeats=3) for s in sources)
        for part, show, once, tenfold in [
            ("kernel", duration, few, many),
            ("whole process", duration, small.seconds, large.seconds),
            ("peak memory", memory, small.peak_bytes, large.peak_bytes),
        ]:
            other = f"{show(once)} (a tenth of them)"
            what = f"{10 * bench.persons:,} persons, {name}: {part}"
            yield Line(what, show(tenfold), other, times(tenfold / once), "10×")


def same_bits(bench: Bench) -> Iterator[Line]:
    """A CSV holds the shortest text that gives each number back, so equal files are equal bits."""
    source = bench.population(layout="sparse")
    first, other = bench.work / "first.csv", bench.work / "other.csv"
    bench.run([*bench.command_line(source, first), "--threads", 1])

    def same() -> bool:
        filecmp.clear_cache()
        return filecmp.cmp(first, other, shallow=False)

    for count in (2, 3, 8):
        bench.run([*bench.command_line(source, other), "--threads", count])
        yield Line.check(f"{count} threads, against one", "the same bits", same())
    for width, processor in narrower_processors().items():
        what = f"{width}, against the widest vectors"
        if qemu := shutil.which("qemu-x86_64"):
            bench.run([qemu, "-cpu", processor, *bench.command_line(source, other)])
            yield Line.check(what, "the same bits", same())
        else:
            yield Line(what, "not measured: qemu-x86_64 is not installed")


def narrower_processors() -> dict[str, str]:
    """QEMU's processors on which the same binary picks narrower loops than it does here."""
    flags = cpu_info("flags").split()
    return {width: name for flag, width, name in NARROWER if flag in flags}
