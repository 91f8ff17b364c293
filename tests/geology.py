"""Small made-up sites for the tests of sequences, veins and faults."""

import numpy as np

BEDS = ["marl", "sand", "coal", "clay"]


def drilled(truth, collars, heading=(0, 0, -1), length=100, step=0.5):
    """Points, categories and holes: every `step` at contacts, and more sparsely between them."""
    depths, found = np.arange(step / 2, length, step), []
    for number, collar in enumerate(collars):
        points = collar + np.outer(depths, heading)
        names = truth(points)
        changes = names[1:] != names[:-1]
        near = np.convolve(np.r_[changes, False] | np.r_[False, changes], np.ones(3), "same") > 0
        kept = near | (np.arange(len(depths)) % 8 == 0)
        found.append((points[kept], names[kept], np.full(kept.sum(), f"H{number}")))
    return tuple(map(np.concatenate, zip(*found)))


def collars(across=5, seed=0, top=100):
    marks = np.indices((across, across)).reshape(2, -1).T
    places = (marks + np.random.RandomState(seed).uniform(0.2, 0.8, marks.shape)) * 500 / across
    return np.c_[places, np.full(len(places), top)]


def depth_in_beds(points):
    return 75 + 5 * np.sin(points[:, 0] / 130) - 0.02 * points[:, 1] - points[:, 2]


def beds(points, coal=2.0):
    depth = depth_in_beds(points)
    return np.array(BEDS)[(depth > 0) * 1 + (depth > 15) + (depth > 15 + coal)]


def anywhere(count=20_000, seed=1):
    return np.random.RandomState(seed).uniform((30, 30, 0), (470, 470, 100), (count, 3))


def columns(model, count=150):
    """The labels down random vertical lines, every 0.1."""
    levels = np.arange(100, 0, -0.1)
    points = np.repeat(anywhere(count), len(levels), axis=0)
    points[:, 2] = np.tile(levels, count)
    return model.categories_[model.distances(points).argmin(axis=1)].reshape(count, -1), points


def in_order(found, units):
    ranks = sum((found == name) * rank for rank, name in enumerate(units, 1))
    return not ((ranks > 0) & (ranks < np.maximum.accumulate(ranks, axis=1))).any()
