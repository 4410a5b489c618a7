"""Evidence from the machine code: formulas are vectorised, and quantities cost nothing."""

import platform
import re
from collections.abc import Iterator
from dataclasses import dataclass

from harness.bench import Bench
from harness.process import Failure
from harness.report import Line

# A ceiling, a rate and a rounding step; branches on flags; a clamp and a `when`.
FORMULAS = (
    "germany::sozialversicherung::rente::beitrag::gesamtbeitrag_m",
    "germany::sozialversicherung::rente::beitrag::betrag_versicherter_m",
    "germany::sozialversicherung::midijob_bemessungsentgelt_m",
)
HEADING = re.compile(r"([0-9a-f]+) <(.*)>:")
REFERENCE = re.compile(r"\b([0-9a-f]+) <.*>")
PACKED_ARITHMETIC = re.compile(r"v?(?:add|sub|mul|div|min|max|round|rndscale)pd .*%([xyz])mm")
BITS = {"x": 128, "y": 256, "z": 512}


@dataclass
class Function:
    name: str
    instructions: list[str]


def disassemble(bench: Bench) -> dict[int, Function]:
    """The benchmark program's functions, by address."""
    program = bench.release / "units-benchmarks"
    listing = bench.run(["objdump", "--disassemble", "--demangle", "--no-show-raw-insn", program])
    functions: dict[int, Function] = {}
    instructions: list[str] = []
    for line in listing.output.splitlines():
        if heading := HEADING.fullmatch(line):
            instructions = []
            functions[int(heading[1], 16)] = Function(heading[2], instructions)
        elif "\t" in line:
            instructions.append(line.partition("\t")[2])
    return functions


def loops(functions: dict[int, Function], formula: str) -> list[Function]:
    """A formula's kernel, and the loops for each width of vector that it chooses from."""
    module, _, name = formula.rpartition("::")
    pattern = re.compile(rf"{re.escape(module)}::(\w+::)?{re.escape(name)}\b")
    found = [function for function in functions.values() if pattern.search(function.name)]
    for function in found:
        for reference in REFERENCE.finditer("\n".join(function.instructions)):
            called = functions.get(int(reference[1], 16))
            if called and "::widest" in called.name and called not in found:
                found.append(called)
    if not found:
        raise Failure(f"the program has no symbol for {formula}")
    return found


def position_independent(function: Function) -> list[str]:
    """The instructions without the addresses that they jump to and load from."""
    lines = (REFERENCE.sub("", line) for line in function.instructions)
    return [re.sub(r"\S+\(%rip\)", "", line) for line in lines if not line.startswith("int3")]


def evidence(bench: Bench) -> Iterator[Line]:
    if platform.machine() != "x86_64":
        yield Line("machine code", "not read: only x86-64 is known")
        return
    functions = disassemble(bench)
    for formula in FORMULAS:
        code = (line for function in loops(functions, formula) for line in function.instructions)
        widths = [BITS[packed[1]] for line in code if (packed := PACKED_ARITHMETIC.match(line))]
        counts = [f"{widths.count(bits)} of {bits} bits" for bits in sorted(set(widths))]
        what = f"vector arithmetic in `{formula.removeprefix('germany::sozialversicherung::')}`"
        yield Line.check(what, ", ".join(counts) or "none", {256, 512} <= set(widths))

    what = "a loop on quantities, against f64"
    if bench.figures(bench.in_process("twins")):
        yield Line.check(what, "identical, so the compiler kept one", holds=True)
        return
    twins = [position_independent(f) for f in functions.values() if "::twins::on_" in f.name]
    finding = f"{' and '.join(str(len(twin)) for twin in twins)} instructions, which must be equal"
    yield Line.check(what, finding, len(twins) == 2 and twins[0] == twins[1])
