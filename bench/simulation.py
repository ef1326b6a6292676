"""CHAINSIM's work in numpy: reads the task as JSON and prints the quickest time, ms, with the results."""
import json
import sys
import timeit

import numpy as np

task = json.load(sys.stdin)
nominal, upper, lower, ratio = np.array([link[:4] for link in task["links"]]).T
centre = ratio @ (nominal + (upper + lower) / 2)
scatter = ratio * (upper - lower) / 6
trials = task["trials"]


def all_at_once(random):
    return centre + scatter @ random.standard_normal((len(scatter), trials))


def link_by_link(random):
    closing, drawn = np.full(trials, centre), np.empty(trials)
    for sigma in scatter:
        random.standard_normal(out=drawn)
        drawn *= sigma
        closing += drawn
    return closing


def simulate(assemble):
    closing = assemble(np.random.default_rng(1))
    rejects = np.count_nonzero(closing < task["lower"]) + np.count_nonzero(closing > task["upper"])
    return dict(mean=closing.mean(), sigma=closing.std(), min=closing.min(), max=closing.max(), total=rejects / trials)


seconds = min(
    min(timeit.repeat(lambda: simulate(assemble), repeat=task["runs"], number=1))
    for assemble in (all_at_once, link_by_link)
)
json.dump(dict(simulate(link_by_link), time=seconds * 1000, version=np.__version__), sys.stdout)
