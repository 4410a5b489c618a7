"""Runs the model on each partition of a Spark frame."""

import importlib
import inspect
import itertools
import os
import pathlib
from collections.abc import Iterator
from functools import partial
from typing import Any

from .. import _native
from .errors import ROWS_OF_A_FRAME, DataError, RequestError, warn
from .options import Call
from .reforms import Change

TYPES = "pyspark.sql.pandas.types"


def without_rows(frame: Any) -> Any:
    """An Arrow table with the columns of a Spark frame."""
    convert = importlib.import_module(TYPES).to_arrow_schema
    # Newer versions of pyspark need a time zone for timestamps, and older ones take none.
    zone = {"timezone": "UTC"} if "timezone" in inspect.signature(convert).parameters else {}
    return convert(frame.schema, **zone).empty_table()


def run(frame: Any, call: Call) -> Any:
    """A lazy frame of the results. The data of `call` has the frame's columns, but no rows."""
    if call["split_by"] is None:
        raise RequestError(
            "a Spark frame is computed in parts; name the column that keeps relatives together, "
            'like `split_by="hh_id"`'
        )
    if call["output"]:
        raise RequestError("Spark writes its own frames; drop `output`, and call `.write` instead")
    for keyword in ("join", "input_at", "dates"):
        if call.get(keyword):
            raise RequestError(f"on Spark a run takes one table, so it has no `{keyword}`")

    # A run on no rows shows the results' columns, and all faults that do not lie in the values.
    results, notices = _native.run(call)
    warn(notices)
    schema = schema_for_spark(results, call)
    position = _native.split_position(call)
    assert position is not None
    work = partial(compute, for_executors(call), frame.columns, position, schema, set(notices))
    types = importlib.import_module(TYPES).from_arrow_schema(schema, prefer_timestamp_ntz=True)
    # `mapInArrow` takes a dot in a name for a field of a struct, so the columns go by number.
    numbered, key = frame.toDF(*(f"_{it}" for it in range(len(frame.columns)))), f"_{position}"
    return numbered.repartition(key).sortWithinPartitions(key).mapInArrow(work, types)


def schema_for_spark(results: object, call: Call) -> Any:
    arrow, given = importlib.import_module("pyarrow"), call["data"].schema
    fields = []
    for field in arrow.table(results).schema:
        # Without rows, the library cannot tell the type of a column that it only carries along.
        if field.name in call["keep"] and field.name in given.names and field.nullable:
            fields.append((field.name, given.field(field.name).type))
        elif arrow.types.is_dictionary(field.type):
            fields.append((field.name, arrow.string()))
        else:
            fields.append((field.name, field.type))
    return arrow.schema(fields)


def for_executors(call: Call) -> Call:
    """The call with the text of each file in place of its path, which an executor may not have."""
    call = {**call, "data": None, "reform": [with_text(change) for change in call["reform"]]}
    if call.get("map") is not None:
        call["map_text"] = text_of(call.pop("map"))
    # Spark runs a task on each core already.
    call["threads"] = call.get("threads") or 1
    return call


def with_text(change: Change) -> Change:
    kind, name, _ = change
    is_file = kind == "file" and os.path.isfile(name)
    return ("entries", name, text_of(name)) if is_file else change


def text_of(path: str) -> str:
    """The text of a YAML file, also as Windows saves it."""
    content = pathlib.Path(path).read_bytes()
    try:
        return content.decode(
            "utf-16" if content[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig"
        )
    except UnicodeDecodeError:
        return content.decode("windows-1252")


def in_types(results: Any, schema: Any) -> Any:
    """A kept timestamp comes as text in UTC, which Arrow casts only to a type without a zone."""
    arrow = importlib.import_module("pyarrow")
    types = [
        arrow.timestamp(it.unit) if arrow.types.is_timestamp(it) else it for it in schema.types
    ]
    return (
        arrow.table(results).cast(arrow.schema(zip(schema.names, types, strict=True))).cast(schema)
    )


def compute(
    call: Call,
    names: list[str],
    position: int,
    schema: Any,
    known: set[str],
    batches: Iterator[Any],
) -> Iterator[Any]:
    """On an executor: streams a partition's Arrow batches through one prepared run.

    The batches' columns have these `names`, and that of `split_by` is at `position`.
    """
    arrow = importlib.import_module("pyarrow")
    batches = (arrow.RecordBatch.from_arrays(batch.columns, names) for batch in batches)
    first, keys = next(batches, None), []
    if first is None:
        return

    def noting_keys() -> Iterator[Any]:
        for batch in itertools.chain([first], batches):
            # A copy, since the column itself would keep the whole batch in memory.
            keys.append(arrow.concat_arrays([batch[position]]))
            yield batch

    reader = arrow.RecordBatchReader.from_batches(first.schema, noting_keys())
    try:
        for results, notices in _native.Stream({**call, "data": reader}):
            warn(notice for notice in notices if notice not in known)
            if results is not None:
                yield from in_types(results, schema).to_batches()
    except DataError as error:
        # A row's number within a shuffled partition would help nobody.
        if error.row is not None:
            key = arrow.chunked_array(keys)[error.row].as_py()
            place = f"the frame, where `{call['split_by']}` is {key}"
            error.args, error.row = (ROWS_OF_A_FRAME.sub(lambda _: place, str(error), 1),), None
        raise
