"""A stand-in peer for machines without CVXPY: a long-only 50-point frontier by CVXOPT's interior-point method.

Usage: python3 frontier_cvxopt.py CASE.json
Prints JSON: the seconds of the faster of two runs, and each point's expected return and volatility.
"""
import json
import sys
import time

import numpy as np
from cvxopt import matrix, solvers, spdiag

POINTS = 50
solvers.options["show_progress"] = False


def frontier(means, covariance):
    size = len(means)
    fixed = matrix(covariance / np.trace(covariance) * size), matrix(0.0, (size, 1))
    long_only = spdiag([-1.0] * size), matrix(0.0, (size, 1))
    unit = np.abs(means).max()

    def least_variance(rows, levels):
        return np.array(solvers.qp(*fixed, *long_only, matrix(np.array(rows)), matrix(levels))["x"]).ravel()

    safest = least_variance([np.ones(size)], [1.0])
    targets = np.linspace(means @ safest, means.max(), POINTS)[1:]
    return [safest] + [least_variance([np.ones(size), means / unit], [1.0, target / unit]) for target in targets]


def main(path):
    with open(path) as case:
        market = json.load(case)["input"]["market"]
    means, volatilities = np.array([[one["expectedReturn"], one["volatility"]] for one in market["assets"]]).T
    covariance = volatilities[:, None] * np.array(market["correlations"]["matrix"]) * volatilities
    times = []
    for _ in range(2):
        start = time.perf_counter()
        portfolios = frontier(means, covariance)
        times.append(time.perf_counter() - start)
    points = [[means @ weights, np.sqrt(weights @ covariance @ weights)] for weights in portfolios]
    print(json.dumps({"seconds": min(times), "points": points}))


main(sys.argv[1])
