"""Real Spark, with two worker processes."""

import os
import sys

import germany
import pandas as pd
import pytest
from common import DATE, EXAMPLE, NET, WAGE, couples, python_blocks
from pyspark.errors import PythonException
from pyspark.sql import SparkSession

TAX = "einkommensteuer__betrag_y_sn"


@pytest.fixture(scope="module")
def spark():
    os.environ |= {"PYSPARK_PYTHON": sys.executable, "SPARK_LOCAL_IP": "127.0.0.1"}
    settings = {
        "spark.ui.enabled": "false",
        "spark.sql.shuffle.partitions": "4",
        "spark.sql.adaptive.enabled": "false",
        "spark.sql.execution.arrow.pyspark.enabled": "true",
        # An odd number, so that batches end in the middle of a household.
        "spark.sql.execution.arrow.maxRecordsPerBatch": "333",
    }
    session = SparkSession.builder.master("local[2]").config(map=settings).getOrCreate()
    yield session
    session.stop()


def shuffled(spark, frame):
    return spark.createDataFrame(frame.sample(frac=1, random_state=1)).repartition(3)


def test_shuffled_rows_give_the_same_on_several_workers(spark):
    def with_process(batches):
        for batch in batches:
            yield batch.append_column("process", [os.getpid()] * len(batch))

    frame = pd.read_csv(EXAMPLE / "survey.csv.gz").assign(place="a")
    request = {"reform": EXAMPLE / "reform.yaml", "compare": True, "keep": ["gewicht", "place"]}
    targets = [TAX, "verfügbares_einkommen_m_hh"]
    results = germany.run(shuffled(spark, frame), DATE, targets, split_by="hh_id", **request)
    schema = results.withColumn("process", results.p_id).schema
    got = results.mapInArrow(with_process, schema).toPandas().sort_values("p_id")
    assert got.pop("process").nunique() >= 2
    expected = germany.run(frame, DATE, targets, **request)
    pd.testing.assert_frame_equal(got.reset_index(drop=True), expected)


def test_timestamps_and_dots_in_names(spark):
    moment = "'2025-01-31 10:00:00.0005'"
    kept = {"a.b": "1", "zoned": f"timestamp {moment}", "plain": f"timestamp_ntz {moment}"}
    columns = [f"{value} AS `{name}`" for name, value in kept.items()]
    frame = spark.createDataFrame(couples(2)).selectExpr("*", *columns)
    results = germany.run(frame, DATE, NET, split_by="hh_id", keep=list(kept))
    assert results.dtypes[1:4] == frame.dtypes[-3:]
    assert tuple(results.first())[1:4] == tuple(frame.first())[-3:]


def test_the_map_says_which_column_splits(spark):
    frame = couples(20).rename(columns={"hh_id": "hid"}).assign(hh_id=range(40))
    request = {"map": {"hh_id": "hid"}, "per": "hh", "split_by": "hh_id"}
    got = germany.run(shuffled(spark, frame), DATE, WAGE + "_hh", **request).collect()
    assert sorted(map(tuple, got)) == [(it, 40 * it + 10) for it in range(20)]


def test_a_fault_in_a_value_reaches_the_driver_when_the_frame_is_used(spark):
    frame = couples(500)
    frame.loc[601, "alter"] = -4
    results = germany.run(shuffled(spark, frame), DATE, NET, split_by="hh_id")
    with pytest.raises(PythonException, match="where `hh_id` is 300, column `alter`: -4"):
        results.collect()


def test_a_fault_in_the_call_is_raised_at_once(spark):
    frame = spark.createDataFrame(couples(1))
    with pytest.raises(germany.RequestError, match="split_by"):
        germany.run(frame, DATE, NET)
    with pytest.raises(germany.MissingColumns):
        germany.run(frame.drop("p_id", WAGE), DATE, NET, split_by="hh_id")
    with pytest.raises(TypeError, match="only `run`"):
        germany.report(frame, DATE)


def test_the_manual(spark, tmp_path):
    [code] = [code for comment, code in python_blocks("python.md") if comment == "on Spark"]
    code = code.replace('"taxes"', repr(str(tmp_path / "taxes")))
    exec(code, {"germany": germany, "spark": spark, "df": couples(9), "net": NET})
    assert len(pd.read_parquet(tmp_path / "taxes")) == 18
