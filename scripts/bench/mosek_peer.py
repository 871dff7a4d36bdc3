"""Write a random linear model with MOSEK, or time MOSEK's reading of a file. Nothing is solved.

    mosek_peer.py write ROWS TERMS numbered|indexed FILE
    mosek_peer.py read FILE
"""
import sys
import time

import mosek
import numpy


def write(rows: int, terms: int, naming: str, path: str) -> None:
    random = numpy.random.default_rng(1)
    variables = max(rows, terms)
    # Steps that sum to less than the number of variables keep a row's columns apart.
    steps = random.integers(1, variables // terms + 1, (rows, terms))
    columns = ((steps.cumsum(axis=1) + random.integers(0, variables, (rows, 1))) % variables).ravel().astype(numpy.int32)
    starts = numpy.arange(rows) * terms
    task = mosek.Task()
    task.appendvars(variables)
    task.appendcons(rows)
    for index in range(variables):
        task.putvarname(index, f"x{index}" if naming == "numbered" else f"flow_{index % 500}_{index // 500}")
    for index in range(rows):
        task.putconname(index, f"c{index}")
    task.putarowslice(0, rows, starts, starts + terms, columns, random.uniform(-10, 10, rows * terms).round(9))
    task.putcslice(0, variables, random.uniform(1, 10, variables).round(4))
    task.putvarboundslice(0, variables, [mosek.boundkey.ra] * variables, numpy.zeros(variables), random.uniform(50, 99, variables).round(2))
    task.putconboundslice(0, rows, [mosek.boundkey.up] * rows, numpy.zeros(rows), random.uniform(1, 20, rows).round(4))
    task.writedata(path)


def read(path: str) -> None:
    task = mosek.Task()
    start = time.perf_counter()
    task.readdata(path)
    print((time.perf_counter() - start) * 1000)


if __name__ == "__main__":
    if sys.argv[1] == "write":
        write(int(sys.argv[2]), int(sys.argv[3]), sys.argv[4], sys.argv[5])
    else:
        read(sys.argv[2])
