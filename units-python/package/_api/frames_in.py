"""Brings any kind of frame into a form that Rust can read.

No frame library is imported here. If the caller's data comes from one, it is loaded already.
"""

import os
import re
import sys
from collections.abc import Iterator, Mapping
from typing import Any

from .._native import Frame

# Its kind, its values and one more thing, as `src/arrays_in.rs` describes them.
Column = tuple[str, Any, Any]

POLARS_OWN = ("Null", "Int128", "UInt128")


def is_a(value: object, module: str, name: str) -> bool:
    """Like `isinstance`, without importing a library that nobody has imported."""
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_path(data: object) -> bool:
    return isinstance(data, str | os.PathLike)


def is_spark(data: object) -> bool:
    """Classic Spark and Spark Connect have a class each."""
    return type(data).__module__.startswith("pyspark.sql") and hasattr(data, "mapInArrow")


def to_native(data: Any) -> Any:
    """A path, or a table with Arrow's C stream interface."""
    if is_a(data, "pandas", "DataFrame"):
        return Frame(pandas_columns(data))
    if isinstance(data, Mapping):
        return Frame([(name, column(name, values)) for name, values in flatten(data)])
    if is_path(data):
        return os.path.expanduser(data)
    if is_a(data, "polars", "LazyFrame"):
        return in_standard_types(data.collect())
    if is_a(data, "polars", "DataFrame"):
        return in_standard_types(data)
    if is_spark(data):
        raise TypeError("only `run` takes a Spark frame; collect it with `.toArrow()` for this")
    if hasattr(data, "__arrow_c_stream__") and type(data).__name__ != "Series":
        return data
    raise TypeError(
        f"the data is a {type(data).__name__}; give a pandas, polars or pyarrow frame, a dict of "
        "arrays, a file's path, or anything with `__arrow_c_stream__`"
    )


def in_standard_types(frame: Any) -> Any:
    """A polars frame without the types that it exports in a way of its own."""
    polars, types = sys.modules["polars"], set(map(type, frame.dtypes))
    if own := types.intersection(getattr(polars, name, None) for name in POLARS_OWN):
        frame = frame.cast(dict.fromkeys(own, polars.String))
    if types & {polars.List, polars.Array, polars.Struct}:
        # No run can read a nested column, so another one may take its place.
        holds_own = re.compile(rf"\b({'|'.join(POLARS_OWN)})\b").search
        names = [name for name, it in frame.schema.items() if it.is_nested() and holds_own(str(it))]
        frame = frame.with_columns(polars.repeat([0], len(frame)).alias(name) for name in names)
    return frame


def flatten(tree: Mapping[Any, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    """The leaves of nested dicts, under their qualified names."""
    for key, value in tree.items():
        if isinstance(value, Mapping):
            yield from flatten(value, f"{prefix}{key}__")
        else:
            yield prefix + qualified(key), value


def qualified(label: object) -> str:
    """A column's name. pandas fills the shorter names of a MultiIndex up with NaN or ""."""
    if isinstance(label, tuple):
        return "__".join(part for part in label if isinstance(part, str) and part)
    return str(label)


def pandas_columns(frame: Any) -> list[tuple[str, Column]]:
    names = [it if type(it) is str else qualified(it) for it in frame.columns.tolist()]
    # The public way makes a Series of each column, which takes longer than a small run.
    quick = getattr(frame, "_iter_column_arrays", None)
    arrays = quick() if quick else (series.array for _, series in frame.items())
    columns = [(name, pandas_column(array)) for name, array in zip(names, arrays, strict=True)]
    for level in frame.index.names:
        if isinstance(level, str) and level not in names:
            columns.append((level, pandas_column(frame.index.get_level_values(level).array)))
    return columns


def column(name: str, values: Any) -> Column:
    if is_a(values, "numpy", "ndarray") and values.ndim == 1:
        is_masked = hasattr(values, "mask")
        return ("list", values.tolist(), None) if is_masked else numpy_column(values)
    if is_a(values, "pandas", "Series") or is_a(values, "pandas", "Index"):
        return pandas_column(values.array)
    if is_a(values, "pandas.api.extensions", "ExtensionArray"):
        return pandas_column(values)
    if (
        isinstance(values, str)
        or not hasattr(values, "__iter__")
        or getattr(values, "ndim", 1) != 1
    ):
        raise TypeError(f"the column `{name}` is no list or array with one value for each person")
    return "list", values.to_pylist() if hasattr(values, "to_pylist") else list(values), None


def pandas_column(array: Any) -> Column:
    """In pandas, NaN marks a missing value."""
    numpy, dtype = sys.modules["numpy"], array.dtype
    if isinstance(dtype, numpy.dtype) or is_a(array, "pandas.arrays", "NumpyExtensionArray"):
        if dtype.kind != "O":
            kind, values, missing = numpy_column(numpy.asarray(array))
            return kind, values, True if dtype.kind == "f" else missing
    elif dtype.name == "category":
        return "category", array.codes.astype("int64"), dtype.categories.tolist()
    elif dtype.kind == "M" and hasattr(array, "tz_localize"):
        # A date of birth is the day on the clock of its own time zone.
        return numpy_column(numpy.asarray(array.tz_localize(None)))
    elif dtype.kind in "fiub" and hasattr(dtype, "numpy_dtype"):
        kind, values, _ = numpy_column(array.to_numpy(dtype.numpy_dtype, na_value=dtype.type(0)))
        return kind, values, numpy.asarray(array.isna()).view("uint8")
    is_missing = numpy.asarray(sys.modules["pandas"].isna(array))
    return "list", numpy.where(is_missing, None, numpy.asarray(array, object)).tolist(), None


def numpy_column(array: Any) -> Column:
    dtype = array.dtype
    if dtype.kind == "f":
        kind = "float32" if dtype.itemsize == 4 else "float64"
    elif dtype.kind in "iu":
        kind = "uint64" if dtype.kind == "u" and dtype.itemsize == 8 else "int64"
    elif dtype.kind == "b":
        return "bool", array.view("uint8"), None
    elif dtype.kind == "M":
        is_missing = sys.modules["numpy"].isnat(array).view("uint8")
        return "seconds", array.astype("datetime64[s]").view("int64"), is_missing
    else:
        return "list", array.tolist(), None
    # PyO3 refuses a type that spells out its byte order, even the machine's own. The view does not.
    return kind, array.astype(kind, copy=False).view(kind), None
