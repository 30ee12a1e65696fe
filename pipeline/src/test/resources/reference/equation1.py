"""Prints log-likelihoods.tsv: equation 1 of the HyperLAU paper, in exact fractions.

It shares nothing with accrue. It lists every order of the features, and counts the
pairs of steps at which that order shows the ancestor and then the descendant.
"""
from collections import Counter
from fractions import Fraction
from itertools import permutations
from math import log
from pathlib import Path


def orders(features, modulus):
    for order in permutations(1 << at for at in range(features)):
        states, chance = [0], Fraction(1)
        for step in range(features):
            weights = [1 + (7 * states[-1] + 3 * bit) % modulus for bit in order[step:]]
            chance *= Fraction(weights[0], sum(weights))
            states.append(states[-1] | order[step])
        yield [format(state, f"0{features}b") for state in states], chance


def fits(pattern, state):
    return all(call in ("?", bit) for call, bit in zip(pattern, state))


print("pairs\tmodulus\tlog_likelihood")
for file in sorted(Path(__file__).parent.glob("*.txt")):
    pairs = Counter(tuple(line.split()) for line in file.read_text().splitlines())
    features = len(next(iter(pairs))[0])
    steps = [(early, late) for late in range(features + 1) for early in range(late + 1)]
    for modulus in (1, 5, 11):
        walks = list(orders(features, modulus))
        total = 0
        for (ancestor, descendant), count in pairs.items():
            ways = sum(
                chance * sum(fits(ancestor, walk[a]) and fits(descendant, walk[d]) for a, d in steps)
                for walk, chance in walks
            )
            total += count * log(ways / len(steps))
        print(f"{file.name}\t{modulus}\t{total:.9f}")
