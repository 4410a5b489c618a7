"""Each kind of frame goes in, and the same kind comes back."""

import datetime
import gc

import germany
import numpy as np
import pandas as pd
import polars as pl
import pyarrow as pa
import pytest
from common import BENEFIT, DATE, EXAMPLE, FAMILY, NET, NET_OF_4000, PAYEE, WAGE, couples, family

KINDS = [pd.DataFrame, pl.DataFrame, pl.LazyFrame, pa.table, pa.record_batch, dict]


def net_wages(frame, **keywords):
    return list(germany.run(frame, DATE, [NET], **keywords)[NET])


def as_table(frame):
    return pa.table(frame.collect() if isinstance(frame, pl.LazyFrame) else frame)


@pytest.mark.parametrize("kind", KINDS)
def test_the_same_kind_comes_back(kind):
    frame = kind(FAMILY)
    out = germany.run(frame, DATE, [NET, BENEFIT])
    assert type(out) is type(frame)
    assert as_table(out).slice(2).to_pylist() == [{"p_id": 3, NET: NET_OF_4000, BENEFIT: 0}]
    assert type(germany.report(frame, DATE, [NET], only_targets=True).frame) is type(frame)


@pytest.mark.parametrize("kind", KINDS)
def test_no_rows(kind):
    frame = kind({name: np.array(values)[:0] for name, values in FAMILY.items()})
    assert as_table(germany.run(frame, DATE, [NET])).shape == (0, 2)


def test_any_arrow_stream():
    class Stream:
        def __arrow_c_stream__(self, requested_schema=None):
            batches = pa.table(FAMILY).to_batches(max_chunksize=2)
            return pa.Table.from_batches(batches).__arrow_c_stream__()

    assert pa.table(germany.run(Stream(), DATE, [NET]))[NET][2].as_py() == NET_OF_4000


def test_pandas_keeps_its_index():
    frame = family().set_axis(["b", "a", "b"])
    assert germany.run(frame, DATE, [NET]).index.equals(frame.index)
    frame = family().set_index(["hh_id", "p_id"])
    assert germany.run(frame, DATE, [NET + "_hh"]).loc[(2, 3), NET + "_hh"] == NET_OF_4000


def test_a_pandas_result_can_be_changed_like_any_other():
    frame = family()
    first, second = (germany.run(frame, DATE, [NET, BENEFIT]) for _ in range(2))
    first.index.name = first.columns.name = "changed"
    first.loc[0, NET] = 1.0
    first.insert(0, "new", 1)
    assert first[NET].tolist() == [1, 0, NET_OF_4000] and frame.index.name is None
    assert germany.run(frame, DATE, [NET, BENEFIT]).equals(second)
    assert second.columns.name is None and second[NET][0] > 1


def test_nested_names():
    frame = family()
    frame.columns = pd.MultiIndex.from_tuples([tuple(name.split("__")) for name in frame])
    assert net_wages(frame)[2] == NET_OF_4000
    tree = {"p_id": [1, 2], "alter": [30, 3], "kindergeld": {"p_id_empfänger": [-1, 1]}}
    assert germany.run(tree, DATE, {"kindergeld": {"betrag_m": None}})[BENEFIT] == [259, 0]


@pytest.mark.parametrize(
    "dtype", ["float64", "float32", "Int64", "int64[pyarrow]", "category", "O"]
)
def test_a_missing_pointer_is_nobody(dtype):
    frame = family(**{PAYEE: pd.Series([None, 1, None], dtype=dtype)})
    assert list(germany.run(frame, DATE, [BENEFIT])[BENEFIT]) == [259, 0, 0]


@pytest.mark.parametrize(
    "change",
    [
        lambda frame: frame.convert_dtypes(),
        lambda frame: frame.convert_dtypes(dtype_backend="pyarrow"),
        lambda frame: frame.astype("category"),
        lambda frame: frame.astype(object),
        lambda frame: frame.astype(str),
        lambda frame: frame.astype("float32"),
        lambda frame: frame.astype(">i4"),
        lambda frame: {it: frame[it].to_numpy(np.dtype("f8").newbyteorder("<")) for it in frame},
        lambda frame: pl.from_pandas(frame).with_columns(
            a=pl.concat_list(pl.lit(None)), b=pl.struct(pl.col("alter").cast(pl.Int128))
        ),
        lambda frame: pd.DataFrame(np.ascontiguousarray(frame), columns=frame.columns, copy=False),
        lambda frame: frame.assign(note=[{}, None, 1j], day=pd.Timestamp(DATE, tz="CET")),
        lambda frame: dict(frame.items()),
        lambda frame: {name: frame.assign(a=True).to_records()[name] for name in frame},
        lambda frame: pl.from_pandas(frame).with_columns(
            a=None, b=[1], c=pl.lit("x", pl.Categorical), alter=pl.col("alter").cast(pl.Int128)
        ),
    ],
)
def test_the_type_of_a_column_does_not_matter(change):
    assert net_wages(change(family())) == net_wages(FAMILY)


def test_nan_is_missing_in_pandas_alone():
    columns = FAMILY | {"vermögen": [1.0, np.nan, 2.0]}
    with pytest.warns(germany.Notice, match="1 empty cell in the column `vermögen`"):
        assert list(germany.run(pd.DataFrame(columns), DATE, "vermögen")["vermögen"]) == [1, 0, 2]
    with pytest.raises(germany.DataError, match="NaN"):
        germany.run(columns, DATE, "vermögen")
    with pytest.raises(germany.DataError, match="row 1.*no default"):
        net_wages(family(**{WAGE: [1.0, np.nan, 2.0]}))


@pytest.mark.parametrize(
    "born",
    [
        pd.to_datetime(["1985-03-31"]),
        pd.to_datetime(["1985-03-31"]).tz_localize("CET"),
        [datetime.date(1985, 3, 31)],
    ],
)
def test_days(born):
    out = germany.run(pd.DataFrame({"p_id": [1], "geburtsdatum": born}), DATE, ["geburtsdatum"])
    assert out["geburtsdatum"][0] == pd.Timestamp("1985-03-31")


def test_flags_and_kept_columns():
    extra = {"region": pd.Categorical(["b", None, "a"]), "size": pd.array([1, None, 2])}
    frame = family(weiblich=pd.array([True, None, False]), **extra)
    out = germany.run(frame, DATE, ["weiblich"], keep=list(extra))
    assert out["weiblich"].tolist() == [True, False, False] and out["weiblich"].dtype == bool
    assert out[list(extra)].equals(frame[list(extra)])


def test_results_are_the_callers_own():
    frame = {name: np.array(values) for name, values in FAMILY.items()}
    out = germany.run(frame, DATE, [WAGE], reform={"kindergeld__satz_m": 1}, compare=True)
    gc.collect()
    out[WAGE][:] = out["p_id"][:] = 0
    assert list(out[WAGE + "__baseline"]) == list(frame[WAGE]) == FAMILY[WAGE]
    assert list(frame["p_id"]) == FAMILY["p_id"]


def test_a_split_run_gives_the_same():
    frame = couples(70_000)
    whole = germany.run(frame, DATE, [WAGE + "_hh", "weiblich"])
    assert germany.run(frame, DATE, [WAGE + "_hh", "weiblich"], split_by="hh_id").equals(whole)


@pytest.mark.parametrize("kind", [pd.DataFrame, pa.table])
def test_the_last_batch_can_decide_a_type(kind):
    ids = np.arange(300_000, dtype="uint64")
    ids[-1] = 2**64 - 1
    frame = kind({"p_id": ids, "late": np.where(ids < 299_999, np.nan, 1.5)})
    out = as_table(germany.run(frame, DATE, "p_id", keep="late", split_by="p_id"))
    assert out.slice(299_998).to_pydict() == {"p_id": [299_998, 2**64 - 1], "late": [None, 1.5]}


def test_a_list_of_pointers_holds_large_ids_and_nobody():
    persons = {"p_id": [2**63 + 1, 2], "alter": [30, 3], PAYEE: [-1, 2**63 + 1]}
    assert germany.run(persons, DATE, BENEFIT)[BENEFIT] == [259, 0]


def test_one_row_for_each_group():
    out = germany.run(family().set_axis(list("abc")), DATE, [BENEFIT + "_hh"], per="hh", units=True)
    assert out.to_dict("list") == {"hh_id": [1, 2], BENEFIT + "_hh": [259, 0]}
    assert out.attrs["units"][BENEFIT + "_hh"] == "EUR/month"


def test_a_frame_gives_what_its_file_gives(tmp_path):
    survey, targets = EXAMPLE / "survey.csv.gz", ["verfügbares_einkommen_m_hh"]
    out = germany.run(survey, DATE, targets)
    assert germany.run(pd.read_csv(survey), DATE, targets).equals(out)
    assert germany.run(survey, DATE, targets, output=tmp_path / "out.parquet") is None
    assert pd.read_parquet(tmp_path / "out.parquet").equals(out)


def test_join_and_map():
    people = pl.DataFrame({"pid": [1, 2], "hid": [7, 7], "pay": [900, -2]})
    homes = {"hid": [7], "wohnen__heizkosten_m_hh": [80]}
    names = {"p_id": "pid", "hh_id": "hid", WAGE: {"from": "pay", "values": {-2: 0}}}
    out = germany.run(people, DATE, [WAGE, "wohnen__heizkosten_y_hh"], join=homes, map=names)
    assert out.rows() == [(1, 900, 960), (2, 0, 960)]
