"""The rows that time the compiler."""

import itertools
import json
import shutil
import tempfile
from collections.abc import Iterator
from pathlib import Path

from harness.bench import ROOT, Bench
from harness.report import Line, duration

MODULES, FUNCTIONS_IN_MODULE = 10, 50
BODIES = (
    "({last} - freibetrag_m).max(0.0) * {rate}",
    "if befreit {{ 0.0 }} else {{ {last} + lohn_m * {rate} }}",
    "let rest_m = freibetrag_m * {rate};\n    if {last} > rest_m {{ lohn_m }} else {{ rest_m }}",
    "if {last} < freibetrag_m {{\n        return 0.0;\n    }}\n    {last}.min(lohn_m) * {rate}",
    "({last} * satz + lohn_m * {rate}) / (1.0 + satz)",
)
ARGUMENTS = {"lohn_m": "f64", "freibetrag_m": "f64", "satz": "f64", "befreit": "bool"}
IMPORTS = "use units_core::prelude::*;\nuse units_macros::*;\n"

# The profile is that of a project from `cargo units new`.
MANIFEST = """[package]
name = "{name}"
edition = "2024"

[profile.dev]
debug = false

[workspace]
"""
OPTIMISED_MACROS = "".join(
    f"\n[profile.dev.package.{package}]\nopt-level = 1\ndebug-assertions = false\n"
    for package in ("units-macros", "syn", "quote", "proc-macro2")
)
DEPENDENCIES = """
[dependencies]
units-core = {{ path = {core} }}
units-macros = {{ path = {macros} }}

[build-dependencies]
units-core = {{ path = {core}, features = ["build"] }}
"""
BUILD_SCRIPT = """fn main() {
    units_core::build::Registry::new().register_base_currency("EUR").parameters("law").build();
}
"""
PARAMETERS = """freibetrag_m: {unit: EUR_FLOW, type: scalar, 2020-01-01: {value: 100}}
satz: {unit: DIMENSIONLESS, type: scalar, 2020-01-01: {value: 0.2}}
"""
EDIT = """
/// A formula for the benchmark to edit.
#[policy_function(unit = CURRENCY_FLOW)]
fn abgabe_m(nettolohn_m: f64) -> f64 {{
    nettolohn_m * {rate}
}}
"""
INPUTS = """model!();

#[policy_input(unit = CURRENCY_FLOW)]
fn lohn_m() -> f64;

#[policy_input(unit = DIMENSIONLESS)]
fn befreit() -> bool;
"""


def module(number: int, checked: bool, rate: float) -> str:
    """Fifty functions, each of which takes the one before it. `rate` stands in the first."""
    text = ""
    if checked:
        text = f"{IMPORTS}use crate::{{{', '.join(ARGUMENTS)}}};\n\nnamespace!(teil{number});\n"
    last = "lohn_m"
    for position in range(FUNCTIONS_IN_MODULE):
        body = BODIES[position % len(BODIES)].format(last=last, rate=0.5 if position else rate)
        used = {last: "f64"} | {name: kind for name, kind in ARGUMENTS.items() if name in body}
        arguments = ", ".join(f"{name}: {kind}" for name, kind in used.items())
        last = f"betrag{position}_m"
        attribute = "#[policy_function(unit = CURRENCY_FLOW)]\n" if checked else ""
        text += f"\n{attribute}pub fn {last}({arguments}) -> f64 {{\n    {body}\n}}\n"
    return text


def write_crate(folder: Path, checked: bool, settings: str) -> None:
    modules = "".join(f"pub mod teil{number};\n" for number in range(MODULES))
    files = {"Cargo.toml": MANIFEST.format(name=folder.name) + settings, "src/lib.rs": modules}
    files |= {f"src/teil{n}.rs": module(n, checked, rate=0.5) for n in range(MODULES)}
    if checked:
        core, macros = (json.dumps(str(ROOT / name)) for name in ("units-core", "units-macros"))
        files["Cargo.toml"] += DEPENDENCIES.format(core=core, macros=macros)
        files["Cargo.lock"] = (ROOT / "Cargo.lock").read_text()
        files["build.rs"] = BUILD_SCRIPT
        files["law/parameters.yaml"] = PARAMETERS
        files["src/lib.rs"] = f"{IMPORTS}\n{modules}\n{INPUTS}"
    write_files(folder, files)


def write_files(folder: Path, files: dict[str, str]) -> None:
    for name, text in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_text(text)


def seconds_after_edit(bench: Bench, checked: bool, settings: str = "") -> float:
    folder = bench.work / ("checked" if checked else "plain")
    write_crate(folder, checked, settings)
    check = ["cargo", "check", "--target-dir", str(folder / "target")]
    bench.run(check, folder)
    seconds = []
    for rate in (0.1, 0.2, 0.3, 0.4, 0.6):
        (folder / "src" / "teil0.rs").write_text(module(0, checked, rate))
        seconds.append(bench.run(check, folder).seconds)
    return min(seconds)


def check_after_edit(bench: Bench) -> Iterator[Line]:
    what = f"`cargo check` after one edit among {MODULES * FUNCTIONS_IN_MODULE} functions"
    for words, settings in [("", ""), (", with optimised macros", OPTIMISED_MACROS)]:
        ours = seconds_after_edit(bench, checked=True, settings=settings)
        plain = seconds_after_edit(bench, checked=False)
        other = f"{duration(plain)} (plain f64)"
        yield Line.at_most(what + words, duration(ours), other, ours / plain, reach=8, aim=4)


def example_after_edit(bench: Bench) -> Iterator[Line]:
    """Edits a formula at the end of one of the example's files, and puts the file back."""
    edited = ROOT / "examples" / "germany" / "src" / "netto.rs"
    original, rates = edited.read_bytes(), itertools.count(1)
    steps = [(["build", "--release"], 1), (["check"], 4), (["build"], 4)]
    try:
        for step, edits in steps:
            call = ["cargo", *step, "-p", "germany", "-p", "units-benchmarks", "--bin", "germany"]
            bench.run(call)
            seconds = []
            for _ in range(edits):
                edited.write_bytes(original + EDIT.format(rate=next(rates) / 100).encode())
                seconds.append(bench.run(call).seconds)
            what = f"`cargo {' '.join(step)}` after one edit to the German example"
            yield Line(what, duration(min(seconds)))
    finally:
        edited.write_bytes(original)


def cold_build(bench: Bench) -> Iterator[Line]:
    """The downloads are done beforehand, since they measure the network."""
    bench.run(["cargo", "fetch"])
    target = tempfile.mkdtemp(dir=bench.work)
    try:
        done = bench.run(["cargo", "build", "-p", "quickstart", "--target-dir", target])
    finally:
        shutil.rmtree(target)
    crates = done.messages.count("Compiling")
    yield Line("cold build of the quickstart", f"{duration(done.seconds)}, {crates} crates")
