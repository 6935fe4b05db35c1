"""The service's speed, as ratios within one run: python -m benchmarks.service [--subjects N] [DATABASE...]"""

import argparse
import json
import os
import shutil
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from benchmarks.rig import Line, fill, floor_server, medians, new_subject, peak_megabytes, seconds
from tests.support.postgres import Postgres
from tests.support.server import Installation, Server


def say(measure, result):
    print(f"  {measure:<52}{result}", flush=True)


def say_ratio(measure, found, base):
    say(measure, f"{found / base:.2f}×  ({found:.2f} ms against {base:.2f} ms)")


def line_to(server):
    return Line(server.port, server.admin.token)


def against_the_floor(server):
    trial = fill(server, "floor", 100)
    with floor_server(server.installation) as port:
        ours, bare = line_to(server), Line(port)
        found = medians(lambda: ours.enrol(trial), lambda: bare.send("/floor", new_subject()), times=1000)
    say_ratio("Median enrolment, against the floor", *found)


def many_clients(server):
    trial = fill(server, "crowd", 100)

    def client(enrolments):
        line = line_to(server)
        for _ in range(enrolments):
            line.enrol(trial)

    def rate(clients):
        with ThreadPoolExecutor(clients) as pool:
            return 640 / seconds(lambda: list(pool.map(client, [640 // clients] * clients)))

    one, many = map(statistics.median, zip(*((rate(1), rate(32)) for _ in range(9)), strict=True))
    say(
        "Throughput of 32 clients, against one",
        f"{many / one:.2f}×  ({many:.0f} against {one:.0f} a second), no errors",
    )


def at_size(server, subjects):
    small, medium = fill(server, "small", 100), fill(server, "medium", 1000)
    line = line_to(server)
    found = medians(lambda: line.enrol("large"), lambda: line.enrol(small), times=100)
    say_ratio(f"Enrolment at {subjects:,} subjects, against 100", *found)
    reports = [lambda trial=trial: line.send(f"/v1/trials/{trial}/imbalance") for trial in ("large", medium)]
    say_ratio(f"Imbalance report at {subjects:,}, against 1,000", *medians(*reports, times=50))


def long_reads(server, subjects):
    def export(trial):
        with (server.installation.folder / trial).open("wb") as file:
            shutil.copyfileobj(line_to(server).open(f"/v1/trials/{trial}/audit"), file)
        return peak_megabytes(server.process.pid)

    def verify(trial):
        assert json.loads(line_to(server).send(f"/v1/trials/{trial}/verification"))["ok"]
        return peak_megabytes(server.process.pid)

    def verify_offline(trial):
        command = [sys.executable, "-m", "evenhand", "verify", server.installation.folder / trial]
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=subprocess.DEVNULL).pid, 0)
        assert status == 0
        return usage.ru_maxrss / 1024

    for name, read in [("Export", export), ("Verification", verify), ("Offline verification", verify_offline)]:
        (tenth, _), (whole, memory) = _timed(read, "tenth"), _timed(read, "large")
        result = f"{whole / tenth:.1f}×  ({whole:.1f} s), peak {memory:.0f} MB"
        say(f"{name} of {subjects:,}, against a tenth", result)
    with ThreadPoolExecutor(1) as pool:
        for name, read in [("an export", export), ("a verification", verify)]:
            reading, line, waits = pool.submit(read, "large"), line_to(server), []
            while not reading.done():
                waits.append(seconds(lambda line=line: line.enrol("large")) * 1000)
                time.sleep(0.1)
            reading.result()
            say(
                f"Enrolment during {name}",
                f"median {sorted(waits)[len(waits) // 2]:.0f} ms, longest {max(waits):.0f} ms",
            )


def _timed(read, trial):
    started = time.perf_counter()
    memory = read(trial)
    return time.perf_counter() - started, memory


def measure(database_url, subjects):
    with tempfile.TemporaryDirectory() as folder, Server(Installation(Path(folder), database_url)) as server:
        against_the_floor(server)
        many_clients(server)
        if subjects:
            fill(server, "large", subjects)
            fill(server, "tenth", subjects // 10)
            at_size(server, subjects)
            long_reads(server, subjects)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("databases", nargs="*", default=["sqlite", "postgresql"])
    parser.add_argument("--subjects", type=int, default=100_000, help="in the large trial; 0 leaves it out")
    arguments = parser.parse_args()
    for database in arguments.databases:
        print(database)
        cluster = Postgres() if database == "postgresql" else None
        try:
            measure(cluster and cluster.new_database(), arguments.subjects)
        finally:
            if cluster:
                cluster.remove()
