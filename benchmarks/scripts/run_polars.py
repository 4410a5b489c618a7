"""Print the seconds that polars takes to read one CSV and write another.

run_polars.py SOURCE RESULTS COPY reads SOURCE, and writes the table in RESULTS to COPY. Starting
Python, importing polars and loading RESULTS are not timed, and polars computes nothing.
"""

import sys
import timeit

import polars as pl


def main(source: str, results: str, copy: str) -> None:
    table = pl.read_csv(results, infer_schema_length=None)

    def read_and_write() -> None:
        pl.read_csv(source)
        table.write_csv(copy)

    print(min(timeit.repeat(read_and_write, number=1, repeat=5)))


if __name__ == "__main__":
    main(*sys.argv[1:])
