#!/usr/bin/env python3
"""Time riskscope beside pandas, SciPy, fastcluster and fGarch on seeded data.

Run it from anywhere, on Linux, with a Python that has the peers. On Debian:

    apt-get install python3-pandas python3-scipy python3-fastcluster r-cran-fgarch time
    /usr/bin/python3 docs/benchmark.py

Our time is the whole process; theirs is in-process, after their imports. Each
is the median of RUNS alternating runs, or of SOLVES for the linear programme.
Commands that have no peer take the median of REPEATS.
The script stops if the answers differ.
"""

import fcntl
import json
import os
import pty
import re
import select
import statistics
import struct
import subprocess
import tempfile
import termios
import time
from pathlib import Path

import fastcluster
import numpy as np
import pandas as pd
from scipy import sparse
from scipy.cluster.hierarchy import fcluster
from scipy.optimize import linprog
from scipy.spatial.distance import pdist
from scipy.stats import norm

RUNS, ALPHA, WINDOW, DECAY = 21, 0.99, 750, 0.94
SOLVES, REPEATS = 3, 5
MODELS = "historical,normal,barycenter,barycenter-ewma"
ROOT = Path(__file__).resolve().parent.parent
agree = np.testing.assert_allclose


def write_prices(assets, days):
    random = np.random.default_rng(1)
    shocks = random.standard_t(5, (days, 1)) + random.standard_t(5, (days, assets))
    prices = 100 * np.exp(np.cumsum(shocks * random.uniform(0.002, 0.008, assets), axis=0))
    dates = pd.bdate_range("1900-01-01", periods=days, name="Date")
    path = f"{assets}x{days}.csv"
    pd.DataFrame(prices, dates, [f"S{i}" for i in range(assets)]).to_csv(path, float_format="%.4f")
    return path


def timed(work):
    start = time.perf_counter()
    return work(), 1000 * (time.perf_counter() - start)


def ours(line):
    return subprocess.run(["./riskscope", *line.split(), "--format", "json"], stdout=subprocess.PIPE, check=True).stdout


def peak_megabytes(line):
    # A child of this process would inherit its peak, so GNU time stands between.
    run = subprocess.run(["time", "-f", "%M", "./riskscope", *line.split()], capture_output=True, check=True)
    return int(run.stderr.split()[-1]) * 1024 / 1e6


def peer_load(path):
    return pd.read_csv(path, index_col=0)


def peer_losses(path):
    prices = peer_load(path).to_numpy()
    return 1 - prices[1:] / prices[:-1]


def peer_cluster(path):
    quantiles = np.sort(np.ascontiguousarray(peer_losses(path).T), axis=1)
    tree = fastcluster.linkage(pdist(quantiles) / np.sqrt(quantiles.shape[1]), "complete")
    return tree[:, 2], fcluster(tree, 10, "maxclust")


def peer_backtest(path):
    assets = pd.DataFrame(peer_losses(path))
    losses, z = assets.mean(axis=1), norm.ppf(ALPHA)
    rolling = losses.rolling(WINDOW)
    squares = pd.concat([assets[:WINDOW].var().to_frame().T, assets**2], ignore_index=True)
    ewma = np.sqrt(squares.ewm(alpha=1 - DECAY, adjust=False).mean()).mean(axis=1).shift(-1)[:-1]
    forecasts = {
        "historical": rolling.quantile(ALPHA, interpolation="higher"),
        "normal": rolling.mean() + z * rolling.std(),
        "barycenter": rolling.mean() + z * assets.rolling(WINDOW).std().mean(axis=1),
        "barycenter-ewma": rolling.mean() + z * ewma,
    }
    return {name: (int((losses > var.shift(1)).sum()), var.iloc[-2]) for name, var in forecasts.items()}


def check_load(answer, prices):
    agree(answer["var"], np.quantile(-prices["S49"].pct_change().dropna(), ALPHA, method="inverted_cdf"), rtol=1e-9)


def check_cluster(answer, peer):
    heights, labels = peer
    agree(answer["heights"], heights, rtol=1e-8)
    agree(len(set(zip(answer["labels"].values(), labels))), 10)  # the same partition


def check_backtest(answer, peer):
    for name, figures in peer.items():
        agree([answer["models"][name][key] for key in ("exceptions", "last_var")], figures, rtol=1e-8)


JOBS = [
    ("load", "risk {} --assets S49", peer_load, check_load),
    ("load and cluster", "cluster {} --clusters 10", peer_cluster, check_cluster),
    ("load and backtest", "backtest {} --model " + MODELS, peer_backtest, check_backtest),
]


def beside_peers(path):
    for name, line, peer, check in JOBS:
        line = line.format(path)
        runs = [(timed(lambda: ours(line)), timed(lambda: peer(path))) for _ in range(2 * RUNS)]
        runs = runs[RUNS:]  # a virtual machine is slow to hand out memory at first
        check(json.loads(runs[0][0][0]), runs[0][1][0])
        we, they = (statistics.median(run[side][1] for run in runs) for side in (0, 1))
        print(f"{name:18} {we:7.1f} ms, peers {they:6.1f} ms, {they / we:5.1f}x, peak {peak_megabytes(line):.0f} MB")


def least_shortfall(losses):
    """Returns a function that solves Rockafellar and Uryasev's programme, in the weights, a VaR and each day's excess."""
    days, assets = losses.shape
    cost = np.r_[np.zeros(assets), 1, np.full(days, 1 / (days * (1 - ALPHA)))]
    excesses = sparse.hstack([losses, -np.ones((days, 1)), -sparse.eye(days)], format="csc")
    invested = [np.r_[np.ones(assets), np.zeros(1 + days)]]
    limits = [(0, None)] * assets + [(None, None)] + [(0, None)] * days
    return lambda: linprog(cost, excesses, np.zeros(days), invested, [1], limits, method="highs")


def tail_weights(losses):
    """Returns each day's weight in the ES of some losses."""
    ranks = np.argsort(np.argsort(losses))
    return np.diff(np.maximum(0, np.linspace(0, 1, len(losses) + 1) - ALPHA))[ranks] / (1 - ALPHA)


def worst_shortfall(mean, sd, shortfall, delta):
    reach = np.sqrt(ALPHA / (1 - ALPHA))
    aligned = (shortfall - mean) / (sd * reach)
    return mean + sd * reach * np.cos(np.arccos(aligned) - np.arccos(1 - delta * (1 - aligned)))


def check_robust(answer, losses, delta):
    """No peer solves δ > 0. So recompute the worst case, and try moving 0.1% from each holding to each asset."""

    def worst(portfolio):
        return worst_shortfall(portfolio.mean(), portfolio.std(), tail_weights(portfolio) @ portfolio, delta)

    weights = np.array(list(answer["weights"].values()))
    portfolio = losses @ weights
    agree(answer["upper"], worst(portfolio), rtol=1e-9)
    for held in np.flatnonzero(weights):
        moved = min(weights[held], 1e-3)
        best = min(worst(portfolio + moved * (other - losses[:, held])) for other in losses.T)
        assert best > answer["upper"] * (1 - 1e-6), f"moving asset {held} gives {best}"


def optimiser(path):
    losses = peer_losses(path)
    solves = [timed(least_shortfall(losses)) for _ in range(SOLVES)]
    they = statistics.median(elapsed for _, elapsed in solves)
    for delta in (0, 0.01):
        line = f"optimize {path} --delta {delta}"
        answer = json.loads(ours(line))
        check_robust(answer, losses, delta)
        if delta == 0:
            agree(answer["upper"], solves[0][0].fun, rtol=1e-6)
        we = statistics.median(timed(lambda: ours(line))[1] for _ in range(RUNS))
        name = f"optimize, δ = {delta}"
        print(f"{name:18} {we:7.1f} ms, HiGHS {they:6.1f} ms, {they / we:5.1f}x, peak {peak_megabytes(line):.0f} MB")


def garch():
    random, variance, returns = np.random.default_rng(1), 0.25, []
    for shock in random.standard_normal(1974):
        returns.append(shock * variance**0.5)
        variance = 0.01 + 0.15 * returns[-1] ** 2 + 0.8 * variance
    np.savetxt("garch.csv", returns, header="return", comments="")
    Path("garch.json").write_text(json.dumps(returns))
    script = f"""suppressMessages(library(fGarch)); x <- read.csv("garch.csv")[[1]]
        fit <- function() garchFit(~garch(1, 1), x, trace = FALSE)
        cat(coef(fit())[2:4], 1000 * median(replicate({RUNS}, system.time(fit())[[3]])))"""
    *parameters, they = map(float, subprocess.check_output(["Rscript", "-e", script]).split())
    line = "risk garch.csv --input losses --model garch"
    fitted = json.loads(ours(line))["parameters"]
    agree([fitted[key] for key in ("omega", "alpha", "beta")], parameters, rtol=2e-3)
    bench = ["go", "test", "./model/forecast", "-run=^$", "-bench=GARCHFit", f"-garch.file={Path.cwd()}/garch.json"]
    fit = float(re.search(r"([\d.]+) ns/op", subprocess.check_output(bench, cwd=ROOT, text=True))[1]) / 1e6
    whole = statistics.median(timed(lambda: ours(line))[1] for _ in range(RUNS))
    print(f"{'one GARCH fit':18} {fit:7.1f} ms, fGarch {they:5.1f} ms, {they / fit:5.1f}x; whole process {whole:.1f} ms")


class Explorer:
    """The explorer on a 200 x 50 pseudo-terminal."""

    def __init__(self, *arguments):
        self.master, tty = pty.openpty()
        fcntl.ioctl(tty, termios.TIOCSWINSZ, struct.pack("4H", 50, 200, 0, 0))
        environment = os.environ | {"TERM": "xterm-256color"}
        environment["XDG_STATE_HOME"] = os.getcwd()  # so as not to replace the user's latest settings
        self.process = subprocess.Popen(["./riskscope", *arguments], stdin=tty, stdout=tty, stderr=tty, env=environment)
        os.close(tty)

    def press(self, keys, text):
        """Waits for one word, since spaces are sent as moves of the cursor."""
        os.write(self.master, keys.encode())
        seen = b""
        while text.encode() not in seen:
            assert select.select([self.master], [], [], 20)[0], f"the explorer never showed {text!r}"
            seen += os.read(self.master, 1 << 16)
        return self

    def cpu_milliseconds(self):
        tasks = Path(f"/proc/{self.process.pid}/task").glob("*/schedstat")
        return sum(int(task.read_text().split()[0]) for task in tasks) / 1e6

    def close(self):
        """Returns its peak memory in megabytes."""
        peak = re.search(r"VmHWM:\s*(\d+)", Path(f"/proc/{self.process.pid}/status").read_text())[1]
        self.process.kill()
        self.process.wait()
        os.close(self.master)
        return int(peak) * 1024 / 1e6


def explorer(path):
    starts = []
    for _ in range(RUNS):
        running, elapsed = timed(lambda: Explorer().press("", "expected:"))
        starts.append(elapsed)
        running.close()
    running = Explorer().press("", "expected:")
    time.sleep(2)
    before = running.cpu_milliseconds()
    time.sleep(5)
    idle = (running.cpu_milliseconds() - before) / 5000
    running.close()
    print(f"first frame on dow30 {statistics.median(starts):.1f} ms; idle {idle:.3%} of a core")
    running = Explorer(path).press("", "expected:").press("2", "Shapes").press("4", "silhouette")
    running.press("aaaDDD1", "exception")
    print(f"explorer on {path}, through Risk, Bounds and Clusters: peak {running.close():.0f} MB")


GROWING = [line for _, line, _, _ in JOBS] + [
    "positions {}",
    "stress {} --shock S1=-10% --limit 5%",
    "bounds {} --track --interval --joint 0.2%",
    "optimize {}",
    "optimize {} --walk",
    "plot risk bands {} --force",
]


def growth():
    paths = [write_prices(*shape) for shape in ((50, 5000), (50, 50000), (500, 5000), (5000, 5000))]
    print(f"{'':44}", *(f"{path:>18}" for path in paths))
    for job in GROWING:
        lines = [job.format(path) for path in paths]
        times = [min(timed(lambda: ours(line))[1] for _ in range(3)) for line in lines]
        print(f"{job:44}", *(f"{ms:7.0f} ms {peak_megabytes(line):4.0f} MB" for ms, line in zip(times, lines)))


def median_time(line):
    return statistics.median(timed(lambda: ours(line))[1] for _ in range(REPEATS))


def whole_commands():
    path = write_prices(300, 2500)
    for line in (f"report {path} --force", f"barycenter {path}", "backtest --model all"):
        print(f"{line:30} {median_time(line):7.0f} ms, peak {peak_megabytes(line):.0f} MB")


def start_and_size():
    Path("empty.go").write_text("package main\n\nfunc main() {}\n")
    subprocess.run(["go", "build", "empty.go"], check=True)

    def start(*command):
        runs = (timed(lambda: subprocess.run(command, stdout=subprocess.DEVNULL, check=True)) for _ in range(10 * RUNS))
        return statistics.median(elapsed for _, elapsed in runs)

    print(f"--version {start('./riskscope', '--version'):.1f} ms; an empty Go program {start('./empty'):.1f} ms")
    print(f"the stripped program {os.path.getsize('riskscope') / 1e6:.1f} MB")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        build = ["go", "build", "-trimpath", "-ldflags=-s -w", "-o", folder, "."]  # as for a release
        subprocess.run(build, cwd=ROOT, env=os.environ | {"CGO_ENABLED": "0"}, check=True)
        os.chdir(folder)
        large = write_prices(500, 5000)
        print(f"{large}: {os.path.getsize(large) / 1e6:.0f} MB; {os.cpu_count()} cores")
        beside_peers(large)
        optimiser(large)
        garch()
        explorer(large)
        whole_commands()
        start_and_size()
        growth()
