"""Print, as JSON, how far two files of results are apart: agreement.py PERSONS OURS GETTSIM.

Where GETTSIM departs from the statute, the tolerance or the persons left out say so.
examples/germany/README.md gives the paragraphs.
"""

import json
import sys

import polars as pl

EVERYBODY = pl.lit(True)
# GETTSIM has neither the threshold nor the allowance of § 226 Abs. 2 SGB V.
NO_COMPANY_PENSION = pl.col("einnahmen__renten__betriebliche_altersvorsorge_m") == 0

# Each target's tolerance in euros a month, and the persons for whom it must hold.
RULES = {
    # GETTSIM leaves out the wage tax's rounding steps.
    "lohnsteuer__betrag_m": (0.5, EVERYBODY),
    "lohnsteuer__betrag_soli_m": (0.1, EVERYBODY),
    "kindergeld__betrag_m": (0.0, EVERYBODY),
    "kindergeld__betrag_m_hh": (0.0, EVERYBODY),
    # It does not round each branch's contribution to the cent either.
    "sozialversicherung__beiträge_versicherter_m": (0.06, NO_COMPANY_PENSION),
    "sozialversicherung__beiträge_arbeitgeber_m": (0.06, EVERYBODY),
}


def main(*paths: str) -> None:
    persons, ours, theirs = map(pl.read_parquet, paths)
    if not ours["p_id"].equals(theirs["p_id"]):
        sys.exit("the two files do not hold the same persons in the same order")
    findings = []
    for target in ours.drop("p_id").columns:
        tolerance, who = RULES[target]
        gap = (ours[target] - theirs[target]).abs().fill_nan(1e300).fill_null(1e300)
        gaps = persons.with_columns(gap=gap).filter(who)["gap"]
        found = {"compared": len(gaps), "largest": gaps.max() or 0.0}
        findings.append({"target": target, "tolerance": tolerance, **found})
    print(json.dumps(findings))


if __name__ == "__main__":
    main(*sys.argv[1:])
