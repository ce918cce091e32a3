"""Sums, integrals, roots and maxima of plain functions."""

import math
from collections.abc import Callable, Iterable

Function = Callable[[float], float]


def gauss_legendre(count: int) -> list[tuple[float, float]]:
    """The places and weights on [0, 1] that integrate any polynomial of degree below twice the count."""
    rule = []
    for index in range(count):
        x, slope = math.cos(math.pi * (index + 0.75) / (count + 0.5)), 1.0
        # Newton's method on the Legendre polynomial, which Bonnet's recursion gives.
        for _ in range(8):
            lower, value = 1.0, x
            for degree in range(2, count + 1):
                lower, value = value, ((2 * degree - 1) * x * value - (degree - 1) * lower) / degree
            slope = count * (x * value - lower) / (x * x - 1)
            x -= value / slope
        rule.append(((1 + x) / 2, 1 / ((1 - x * x) * slope**2)))
    return rule


RULE = gauss_legendre(24)


def total(terms: Iterable[float]) -> float:
    """The sum, which is exactly 0 where the terms cancel but for rounding."""
    listed = list(terms)
    result = math.fsum(listed)
    return 0.0 if abs(result) <= 1e-13 * math.fsum(map(abs, listed)) else result


def integral(function: Function, start: float, end: float) -> float:
    return (end - start) * total(weight * function(start + t * (end - start)) for t, weight in RULE)


def root(function: Function, low: float, high: float) -> float:
    """Where a function changes sign, by bisection."""
    starts_negative = function(low) < 0
    if starts_negative == (function(high) < 0):
        raise ValueError(f"no change of sign from {low} to {high}")
    for _ in range(55):
        middle = (low + high) / 2
        if (function(middle) < 0) == starts_negative:
            low = middle
        else:
            high = middle
    return (low + high) / 2


def maximum(function: Function, low: float, high: float) -> float:
    """The greatest value, from ever finer grids. At a jump, it is the limit from the greater side."""
    steps, greatest = 50, -math.inf
    for _ in range(9):
        step = (high - low) / steps
        value, place = max((function(x), x) for x in (low + (index + 0.5) * step for index in range(steps)))
        greatest, low, high = max(greatest, value), max(low, place - step), min(high, place + step)
    return greatest
