"""The build times of a model that is as large as a whole country's: OpenFisca's France."""

import json
from collections.abc import Iterator
from pathlib import Path

from harness.bench import ROOT, Bench
from harness.builds import BODIES, IMPORTS, INPUTS, MANIFEST, write_files
from harness.report import Line, duration

NAME = "large-model"
FOLDERS, PARAMETERS_IN_FOLDER = 148, 20
MODULES, FORMULAS_IN_MODULE = 50, 20
YEARS = range(2000, 2024, 4)

DEPENDENCIES = """
[dependencies]
units-core = {{ path = {core}, features = ["cli-csv"] }}
units-macros = {{ path = {macros} }}

[build-dependencies]
units-core = {{ path = {core}, features = ["build"] }}
"""
BUILD_SCRIPT = """fn main() {
    units_core::build::Registry::new()
        .register_base_currency("EUR")
        .register_group("hh")
        .parameters("src")
        .build();
}
"""
MAIN = """
#[policy_input(unit = DIMENSIONLESS)]
fn hh_id() -> i64;

fn main() -> std::process::ExitCode {
    units_core::cli::main(model())
}
"""


def parameter(position: int) -> str:
    """A scale, or else an amount or a rate in turn. Each entry has a reference with a link."""
    if position == PARAMETERS_IN_FOLDER - 1:
        name, units = "tarif_m", "input_unit: EUR_FLOW\n  output_unit: EUR_FLOW"
        head = f"{units}\n  reference_period: Month\n  type: marginal_rate_scale"
        brackets = (f"\n      - {{threshold: {n * 1000}, rate: 0.{n}}}" for n in range(4))
        value = "brackets:" + "".join(brackets)
    elif position % 2:
        name, head, value = f"satz{position // 2}", "unit: DIMENSIONLESS", "value: 0.25"
        head += "\n  type: scalar"
    else:
        name, head, value = f"freibetrag{position // 2}_m", "unit: EUR_FLOW", "value: 512.5"
        head += "\n  type: scalar"
    text = (
        f"{name}:\n  description: What § {position} of the act sets for each claimant\n  {head}\n"
    )
    for year in YEARS:
        link = f"https://law.example/acts/{year}/sections/{position}"
        text += f"  {year}-01-01:\n    {value}\n    reference: Finance Act {year} <{link}>\n"
    return text


def module(number: int, rate: float) -> str:
    """Each formula takes the one before it, and a parameter. `rate` stands in the first."""
    text = f"{IMPORTS}use crate::{{befreit, lohn_m}};\n\nnamespace!(teil{number});\n"
    last = "lohn_m"
    for position in range(FORMULAS_IN_MODULE):
        amount, share = f"freibetrag{position % 10}_m", f"satz{position % 9}"
        body = BODIES[position % len(BODIES)].format(last=last, rate=0.5 if position else rate)
        body = body.replace("freibetrag_m", amount).replace("satz", share)
        known = {"lohn_m": "f64", amount: "f64", share: "f64", "befreit": "bool"}
        used = {last: "f64"} | {name: kind for name, kind in known.items() if name in body}
        arguments = ", ".join(f"{name}: {kind}" for name, kind in used.items())
        last = f"betrag{position}_m"
        text += f"\n/// § {position}\n#[policy_function(unit = CURRENCY_FLOW)]\n"
        text += f"fn {last}({arguments}) -> f64 {{\n    {body}\n}}\n"
    return text


def write_model(folder: Path, library: Path = ROOT) -> None:
    """`library` is the checkout that the model depends on."""
    core, macros = (json.dumps(str(library / name)) for name in ("units-core", "units-macros"))
    modules = "".join(f"mod teil{number};\n" for number in range(MODULES))
    parameters = "\n".join(map(parameter, range(PARAMETERS_IN_FOLDER)))
    files = {
        "Cargo.toml": MANIFEST.format(name=NAME) + DEPENDENCIES.format(core=core, macros=macros),
        "Cargo.lock": (library / "Cargo.lock").read_text(),
        "build.rs": BUILD_SCRIPT,
        "src/main.rs": f"{IMPORTS}\n{modules}\n{INPUTS}{MAIN}",
    }
    files |= {f"src/teil{n}/parameters.yaml": parameters for n in range(FOLDERS)}
    files |= {f"src/teil{n}/mod.rs": module(n, rate=0.5) for n in range(MODULES)}
    write_files(folder, files)


def large_model_builds(bench: Bench) -> Iterator[Line]:
    """The first build is that of the model alone, once the libraries are compiled."""
    folder = bench.work / NAME
    write_model(folder)
    target = ["--target-dir", str(folder / "target")]
    build = ["cargo", "build", *target]
    bench.run(build, folder)
    bench.run(["cargo", "clean", "-p", NAME, *target], folder)
    first = bench.run(build, folder).seconds
    edits = []
    for rate in (0.1, 0.2, 0.3):
        (folder / "src" / "teil0" / "mod.rs").write_text(module(0, rate))
        edits.append(bench.run(build, folder).seconds)
    parameters, formulas = FOLDERS * PARAMETERS_IN_FOLDER, MODULES * FORMULAS_IN_MODULE
    size = f"{parameters:,} parameters and {formulas:,} formulas"
    yield Line(f"first `cargo build` of {size}", duration(first))
    yield Line(f"`cargo build` after one edit among {size}", duration(min(edits)))
