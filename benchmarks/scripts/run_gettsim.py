"""Run GETTSIM on a Parquet file. Without --output, print the seconds that its kernel takes."""

import argparse
import os
import timeit
from typing import Any

# JAX would otherwise compute with 32-bit floats, and the other contestants do not.
os.environ["JAX_ENABLE_X64"] = "1"

import gettsim
import pandas as pd
from gettsim import InputData, MainTarget, TTTargets


def kernel_seconds(request: dict[str, Any]) -> float:
    """The finished function on prepared arrays: no set-up, no checks, no compilation."""
    parts = [MainTarget.tt_function, MainTarget.processed_data, MainTarget.labels.root_nodes]
    prepared = gettsim.main(main_targets=parts, **request)
    data = {name: prepared["processed_data"][name] for name in prepared["labels"]["root_nodes"]}

    def compute() -> None:
        for column in prepared["tt_function"](data).values():
            if request["backend"] == "jax":
                column.block_until_ready()

    compute()
    return min(timeit.repeat(compute, number=1, repeat=5))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    for name in ("source", "date", "targets", "back_end", "--output"):
        parser.add_argument(name)
    args = parser.parse_args()
    persons = pd.read_parquet(args.source)
    request = {
        "policy_date_str": args.date,
        "input_data": InputData.qname({name: persons[name].to_numpy() for name in persons}),
        "tt_targets": TTTargets.qname(dict.fromkeys(args.targets.split(","))),
        "backend": args.back_end,
        "include_warn_nodes": False,
    }
    if args.output:
        results = gettsim.main(main_target=MainTarget.results.qname, **request)
        pd.DataFrame({"p_id": persons["p_id"], **results}).to_parquet(args.output)
    else:
        print(kernel_seconds(request))


if __name__ == "__main__":
    main()
