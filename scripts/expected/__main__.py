"""Prints the values as JSON, or compares them with the file."""

import argparse
import json
import math
import sys
from pathlib import Path

from .problems import Values, work_all

FILE = Path(__file__).parents[2] / "tests" / "expected.json"
DIGITS = 11


def differences(worked: dict[str, Values], stored: dict[str, Values]) -> list[str]:
    """A line for each entry that is missing from the file, extra in it, or different."""
    lines = []
    for problem in sorted(worked.keys() | stored.keys()):
        ours, theirs = worked.get(problem, {}), stored.get(problem, {})
        for name in sorted(ours.keys() | theirs.keys()):
            if name not in theirs:
                lines.append(f"{problem} {name}: is not in the file")
            elif name not in ours:
                lines.append(f"{problem} {name}: is in the file, and is not worked out here")
            elif not math.isclose(ours[name], theirs[name], rel_tol=10.0 ** (1 - DIGITS)):
                lines.append(f"{problem} {name}: is {ours[name]}, and the file has {theirs[name]}")
    return lines


def rounded(values: Values) -> Values:
    return {name: float(f"{value:.{DIGITS}g}") for name, value in values.items()}


def main() -> int:
    parser = argparse.ArgumentParser(description="Works out the values of tests/expected.json without gyrate.")
    parser.add_argument("--check", action="store_true", help="compare with the file, and print no values")
    arguments = parser.parse_args()
    worked = work_all()
    if not arguments.check:
        print(json.dumps({problem: rounded(values) for problem, values in sorted(worked.items())}, indent=2))
        return 0
    lines = differences(worked, json.loads(FILE.read_text(encoding="utf-8")))
    if lines:
        print(*lines, sep="\n", file=sys.stderr)
        return 1
    print(f"{sum(map(len, worked.values()))} values of {len(worked)} problems agree")
    return 0


sys.exit(main())
