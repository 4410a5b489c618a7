"""Threads, forks, Ctrl-C, and two models in one process."""

import _thread
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import venv
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import germany
import pandas as pd
import pyarrow as pa
import pytest
import quickstart
from common import BENEFIT, DATE, FAMILY, NET, NET_OF_4000, RATE, ROOT, SINGLE, WAGE, couples

# So many runs on so many persons would take an hour. The script ends once the work has stopped.
INTERRUPTED = f"""
import time, warnings, germany
warnings.simplefilter("ignore")
persons = {{"p_id": range(20_000), "alter": [30] * 20_000}}
search = {{"vary": {{{RATE!r}: (0, 1e6)}}, "until": {{{BENEFIT!r}: 1e9}}, "steps": 100_000}}
try:
    print("working", flush=True)
    germany.solve(persons, {DATE!r}, **search)
except KeyboardInterrupt:
    used = -1
    while time.process_time() - used > 0.005:
        used = time.process_time()
        time.sleep(0.3)
    print(germany.run({SINGLE!r}, {DATE!r}, {NET!r})[{NET!r}][0])
"""


def total(count):
    return germany.run(couples(count), DATE, NET)[NET].sum()


def test_threads():
    net = germany.prepare(couples(1), DATE, NET)
    counts = [1, 7, 6000, 6001] * 2
    with ThreadPoolExecutor(4) as pool:
        totals = list(pool.map(total, counts))
        assert list(pool.map(lambda count: net(couples(count))[NET].sum(), counts)) == totals
    assert totals[:4] == [total(count) for count in counts[:4]]


def test_other_threads_go_on_during_a_run():
    is_reading, may_go_on = threading.Event(), threading.Event()

    def batches():
        is_reading.set()
        assert may_go_on.wait(120)
        yield pa.record_batch(FAMILY)

    reader = pa.RecordBatchReader.from_batches(pa.table(FAMILY).schema, batches())
    with ThreadPoolExecutor(1) as pool:
        results = pool.submit(germany.run, reader, DATE, NET)
        assert is_reading.wait(120)
        may_go_on.set()
        assert results.result().read_all()[NET][2].as_py() == NET_OF_4000


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_forked_child_after_a_run_on_all_cores():
    expected = total(20_000)
    with multiprocessing.get_context("fork").Pool(2) as pool:
        assert pool.map_async(total, [20_000] * 2).get(120) == [expected] * 2


def test_a_prepared_run_goes_to_another_process():
    net = germany.prepare(SINGLE, DATE, NET, uprate=2)
    with multiprocessing.get_context("spawn").Pool(1) as pool:
        assert pool.apply_async(net, [SINGLE | {WAGE: [2000]}]).get(120)[NET] == [NET_OF_4000]


def test_ctrl_c_stops_the_work_and_python_goes_on():
    def obey_ctrl_c():
        signal.signal(signal.SIGINT, signal.SIG_DFL)

    call = [sys.executable, "-c", INTERRUPTED]
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}
    with subprocess.Popen(call, preexec_fn=obey_ctrl_c, **pipes) as child:
        try:
            assert child.stdout.readline() == "working\n"
            with pytest.raises(subprocess.TimeoutExpired):
                child.wait(1)
            child.send_signal(signal.SIGINT)
            assert child.communicate(timeout=120) == (f"{NET_OF_4000}\n", "")
        finally:
            child.kill()


def test_ctrl_c_leaves_the_old_file_and_nothing_else(tmp_path):
    is_interrupted = threading.Event()

    def batches():
        _thread.interrupt_main()
        assert is_interrupted.wait(120)
        yield pa.record_batch(FAMILY)

    (tmp_path / "out.csv").write_text("old")
    reader = pa.RecordBatchReader.from_batches(pa.table(FAMILY).schema, batches())
    handler = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            germany.run(reader, DATE, NET, output=tmp_path / "out.csv")
        assert [file.read_text() for file in tmp_path.iterdir()] == ["old"]
    finally:
        is_interrupted.set()
        signal.signal(signal.SIGINT, handler)


@pytest.mark.skipif(sys.platform != "linux", reason="it counts threads in /proc")
def test_threads_holds_for_reading_too():
    script = f"""
import os, germany
germany.run({{"p_id": range(20_000)}}, {DATE!r}, "p_id", split_by="p_id", threads=1)
print(len(os.listdir("/proc/self/task")))
"""
    many_cores = os.environ | {"RAYON_NUM_THREADS": "16"}
    # The run's own threads may not have ended yet, but a pool for all cores would stay.
    assert int(subprocess.check_output([sys.executable, "-c", script], env=many_cores)) < 16


def test_two_models_side_by_side():
    folder = ROOT / "examples" / "quickstart"
    out = quickstart.run(folder / "people.csv", "2025-01-01", ["tax_y", "benefit_m_hh"])
    assert out.equals(pd.read_csv(folder / "expected.csv"))
    assert germany.run(SINGLE, DATE, NET)[NET] == [NET_OF_4000]
    assert not quickstart.find("kindergeld") and not germany.find("minimum_m")
    with pytest.raises(quickstart.RequestError):
        quickstart.run(SINGLE, DATE, NET)


def test_no_frame_library_is_needed(tmp_path):
    venv.create(tmp_path / "bare")
    (tmp_path / "germany").symlink_to(Path(germany.__file__).parent)
    script = f"""
import importlib.util, germany
assert not any(map(importlib.util.find_spec, ["numpy", "pandas", "polars", "pyarrow"]))
print(germany.run({SINGLE!r}, {DATE!r}, {NET!r}))
print(type(germany.report({str(ROOT / "examples/germany/family.csv")!r}, {DATE!r}).frame))
"""
    printed = subprocess.check_output(["bare/bin/python", "-c", script], cwd=tmp_path, text=True)
    assert printed == f"{ {'p_id': [1], NET: [NET_OF_4000]} }\n<class 'dict'>\n"


def test_a_type_checker_knows_the_package(tmp_path):
    (tmp_path / "use.py").write_text("import germany\ngermany.run({}, '', '', compare='yes')\n")
    call = [sys.executable, "-m", "mypy", "--strict", "use.py"]
    printed = subprocess.run(call, cwd=tmp_path, capture_output=True, text=True).stdout
    assert 'Argument "compare" to "run" has incompatible type' in printed and "1 error" in printed
