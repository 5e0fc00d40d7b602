"""A beam in one plane by the stiffness method, which shares nothing with the integration that it checks."""

from itertools import pairwise


def _solve(matrix, right):
    rows = [[*row, value] for row, value in zip(matrix, right, strict=True)]
    for i, pivot in enumerate(rows):
        for row in rows:
            if row is not pivot and row[i]:
                factor = row[i] / pivot[i]
                row[:] = [a - factor * b for a, b in zip(row, pivot, strict=True)]
    return [row[-1] / row[i] for i, row in enumerate(rows)]


def displacements(nodes, rigidity_at, supports, loads):
    """{node: (deflection, slope)} under loads (node, force, anticlockwise moment). Exact at the nodes."""
    size = 2 * len(nodes)
    matrix, right = [[0.0] * size for _ in range(size)], [0.0] * size
    for index, (start, end) in enumerate(pairwise(nodes)):
        h = end - start
        element = [
            [12, 6 * h, -12, 6 * h],
            [6 * h, 4 * h * h, -6 * h, 2 * h * h],
            [-12, -6 * h, 12, -6 * h],
            [6 * h, 2 * h * h, -6 * h, 4 * h * h],
        ]
        for i, row in enumerate(element):
            for j, entry in enumerate(row):
                matrix[2 * index + i][2 * index + j] += rigidity_at((start + end) / 2) * entry / h**3
    for node, force, moment in loads:
        right[2 * nodes.index(node)] += force
        right[2 * nodes.index(node) + 1] += moment
    for held in (2 * nodes.index(node) for node in supports):
        matrix[held], right[held] = [float(column == held) for column in range(size)], 0
    found = _solve(matrix, right)
    return {node: (found[2 * i], found[2 * i + 1]) for i, node in enumerate(nodes)}
