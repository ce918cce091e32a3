#!/usr/bin/env python3
"""Times gyrate beside the Python package sectionproperties, and at ten times the size. For Linux.

    cargo build --release && python3 benches/peer.py

Both run as whole processes on one core. The peer is installed into target/peer on the first run.
GYRATE names another build to time, such as target/dist/gyrate.
"""

import math
import os
import shutil
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

TARGET = Path(__file__).resolve().parent.parent / "target"
GYRATE = str(Path(os.environ.get("GYRATE", TARGET / "release" / "gyrate")).resolve())

# The same job as the problem below: a plate with a hole, its properties and its figure.
PEER_JOB = """
import sys
import matplotlib
matplotlib.use("Agg")
import matplotlib.pyplot as plt
from sectionproperties.analysis import Section
from sectionproperties.pre.library import circular_section, rectangular_section

for number in range(int(sys.argv[1])):
    height = 150 + number % 100
    plate = rectangular_section(d=height, b=100) - circular_section(d=50, n=64).shift_section(50, height / 2)
    section = Section(plate.create_mesh(mesh_sizes=0, coarse=True))
    section.calculate_geometric_properties()
    print(section.get_area(), section.get_c(), section.get_ig(), section.get_ic())
    section.plot_centroids(render=False, pause=False).figure.savefig("plate.svg")
    plt.close("all")
"""


@dataclass
class Cost:
    seconds: float
    mebibytes: float


def inertia(number: int, is_wrong: bool) -> float:
    height = 150 + number % 100
    return 100 * height**3 / 3 + (1 if is_wrong else -1) * math.pi * 625 * (625 + height**2) / 4


def plate(number: int, is_wrong: bool = False) -> str:
    height = 150 + number % 100
    return f"""id: p{number}
title: Plate with a round hole
units: mm
section:
  - {{name: plate, shape: rectangle, b: 100, h: {height}}}
  - {{name: bore, shape: circle, r: 25, centroid: plate.centroid, hole: true}}
answers:
  ybar: {height / 2}
  I_x: {inertia(number, is_wrong):.3e} mm^4
"""


def plates(count: int, is_wrong: bool = False) -> str:
    return "problems:\n" + "".join(
        "  - " + plate(number, is_wrong).replace("\n", "\n    ").rstrip() + "\n" for number in range(count)
    )


def parts(count: int) -> str:
    """A grid of squares that touch, each with a round hole, and a wrong answer to diagnose."""
    cells = [(2 * (at % 70), 2 * (at // 70)) for at in range(count // 2)]
    lines = (
        f"  - {{shape: rectangle, b: 2, h: 2, centroid: [{x}, {y}]}}\n"
        f"  - {{shape: circle, r: 0.5, at: [{x}, {y}], hole: true}}\n"
        for x, y in cells
    )
    return "section:\n" + "".join(lines) + "answers: {I_xc: 1}\n"


def points(count: int) -> str:
    """A wavy disc with a round hole."""
    angles = [2 * math.pi * at / count for at in range(count)]
    corners = ", ".join(
        f"[{(100 + 5 * math.sin(40 * a)) * math.cos(a):.6f}, {(100 + 5 * math.sin(40 * a)) * math.sin(a):.6f}]"
        for a in angles
    )
    hole = "  - {shape: circle, r: 20, hole: true}\n"
    return f"section:\n  - {{shape: polygon, points: [{corners}]}}\n{hole}answers: {{I_xc: 1}}\n"


def beam_loads(count: int) -> str:
    """A beam with forces and overlapping spread loads in turn, and a wrong answer to diagnose."""
    lines = (
        f"  - {{force: {2 + at % 7}, angle: -90, at: [{at + 0.5}, 0]}}\n"
        f"  - {{distributed: [{1 + at % 3}, 2], x: [{at / 2}, {at + 1}]}}\n"
        for at in range(count // 2)
    )
    return f"""units: {{length: m, force: kN}}
points: {{A: [0, 0], B: [{count // 2}, 0]}}
supports: {{A: pin, B: roller}}
loads:
{"".join(lines)}find: [A.R_y, B.R_y, V_max]
answers: {{M_max: 1}}
"""


def cuts(count: int) -> str:
    """A tee with a bore, and the shear stress at each of many levels."""
    levels = ", ".join(f"c{at}: {{y: {140 * (at + 0.5) / count:.3f}}}" for at in range(count))
    return f"""units: {{length: mm, force: N}}
section:
  - {{name: stem, shape: rectangle, b: 40, h: 120, bottom: [0, 0]}}
  - {{name: flange, shape: rectangle, b: 120, h: 20, bottom: stem.top}}
  - {{name: bore, shape: circle, r: 10, centroid: stem.centroid, hole: true}}
actions: {{M_x: 5 kN*m, V: 20 kN}}
cuts: {{{levels}}}
find: [{", ".join(f"c{at}.tau" for at in range(count))}]
"""


def table_rows(count: int) -> str:
    """A stack of plates, with a student's table in which one moment is wrong."""
    sizes = [(10 + at, 2 * at + 1) for at in range(count)]
    plates = (f"  - {{shape: rectangle, b: {b}, h: 2, centroid: [0, {y}]}}\n" for b, y in sizes)
    rows = (
        f"  - {{A: {2 * b}, y: {y}, yA: {2 * b * (2 if y == 3 else y)}, Ibar: {b * 8 / 12:.2f}}}\n" for b, y in sizes
    )
    return f"section:\n{''.join(plates)}find: [ybar, I_xc]\nworking:\n{''.join(rows)}"


def students(count: int) -> str:
    """A table of answers to ten plates. A third of the inertias have the hole added."""
    head = "student," + ",".join(f"p{number}.ybar,p{number}.I_x" for number in range(10))

    def row(at: int) -> str:
        return f"s{at}," + ",".join(
            f"{(150 + number) / 2},{inertia(number, (at + number) % 3 == 0):.3e}" for number in range(10)
        )

    return "\n".join([head, *map(row, range(count))])


def adjustments(count: int) -> str:
    """Two rows for each student: one mends an answer, and one gives points and a comment."""
    rows = (f"s{at},p0.ybar,75,,\ns{at},p1.I_x,,0.5,See me\n" for at in range(count // 2))
    return "student,question,answer,points,comment\n" + "".join(rows)


def measure(command: list[str], runs: int, statuses: tuple[int, ...] = (0,)) -> Cost:
    """The least time of some runs, since a shared machine only ever adds to it, and the peak memory of one more."""
    seconds = []
    for _ in range(runs):
        start = time.perf_counter()
        status = subprocess.run(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode
        seconds.append(time.perf_counter() - start)
        if status not in statuses:
            sys.exit(f"{' '.join(command[:4])} ended with status {status}")
    # A child of this script would count the script's own memory, so GNU time starts it.
    subprocess.run(
        ["time", "--quiet", "-f", "%M", "-o", "peak", *command], stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL
    )
    return Cost(min(seconds), int(Path("peak").read_text()) / 1024)


def gyrate(arguments: str, files: dict[str, str], runs: int = 5) -> Cost:
    for name, text in files.items():
        Path(name).write_text(text)
    return measure([GYRATE, *arguments.split()], runs, (0, 1))


def report(text: str, runs: int = 5) -> Cost:
    return gyrate("report input.yaml -o output.html", {"input.yaml": text}, runs)


def check(text: str) -> Cost:
    return gyrate("check input.yaml --format json", {"input.yaml": text})


def grade(answers: str) -> Cost:
    return gyrate("grade input.yaml answers.csv -o marks", {"input.yaml": plates(10), "answers.csv": answers})


def regrade(rows: int) -> Cost:
    files = {"input.yaml": plates(10), "answers.csv": students(rows // 2), "adjust.csv": adjustments(rows)}
    return gyrate("grade input.yaml answers.csv -o adjusted --adjust adjust.csv", files)


def install_peer() -> str:
    python = TARGET / "peer" / "bin" / "python"
    if not python.exists():
        subprocess.run([sys.executable, "-m", "venv", str(TARGET / "peer")], check=True)
    subprocess.run(
        [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "sectionproperties"], check=True
    )
    subprocess.run(
        [
            str(python),
            "-c",
            "from importlib.metadata import version; print('sectionproperties', version('sectionproperties'))",
        ],
        check=True,
    )
    return str(python)


def compare(python: str) -> None:
    peer_one, peer_many = (measure([python, "-c", PEER_JOB, str(count)], 5) for count in (1, 21))
    one, many = report(plate(0), 101), report(plates(1000), 7)
    further, peer_further = (many.seconds - one.seconds) / 999, (peer_many.seconds - peer_one.seconds) / 20
    print(
        f"one problem: {one.seconds * 1e3:.1f} ms, {one.mebibytes:.0f} MiB; "
        f"peer {peer_one.seconds * 1e3:.0f} ms, {peer_one.mebibytes:.0f} MiB; "
        f"{peer_one.seconds / one.seconds:.0f} times faster"
    )
    print(
        f"each further one: {further * 1e3:.2f} ms; peer {peer_further * 1e3:.0f} ms; "
        f"{peer_further / further:.0f} times faster"
    )
    print(f"check: {10_000 / check(plates(10_000)).seconds:.0f} problems a second")


def scale(name: str, cost_of: Callable[[int], Cost], count: int) -> None:
    small, large = cost_of(count), cost_of(10 * count)
    print(
        f"{count} to {10 * count} {name}: {large.seconds / small.seconds:.1f} times the time ({large.seconds:.2f} s), "
        f"{large.mebibytes / small.mebibytes:.1f} times the memory ({large.mebibytes:.0f} MiB)"
    )


def main() -> None:
    if not shutil.which("time"):
        sys.exit("GNU time is needed to measure memory; on Debian it is the package `time`")
    python = install_peer()
    os.sched_setaffinity(0, {max(os.sched_getaffinity(0))})
    with tempfile.TemporaryDirectory() as scratch:
        os.chdir(scratch)
        compare(python)
        scale("problems in a manual", lambda count: report(plates(count)), 1000)
        scale("wrong answers diagnosed", lambda count: check(plates(count, is_wrong=True)), 1000)
        scale("students", lambda count: grade(students(count)), 500)
        scale("adjustments", regrade, 1000)
        scale("parts", lambda count: report(parts(count)), 1000)
        scale("polygon points", lambda count: report(points(count)), 10_000)
        # The larger size of each of these is the most that gyrate takes.
        scale("loads on a beam", lambda count: report(beam_loads(count)), 10)
        scale("cuts", lambda count: report(cuts(count)), 10)
        scale("rows of a student's table", lambda count: report(table_rows(count)), 6)


if __name__ == "__main__":
    main()
