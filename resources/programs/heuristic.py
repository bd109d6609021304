#!/usr/bin/env python3
"""A heuristic to start from: the number of objects that must still move, for the exact match.

    poppush-cli check-heuristic FILE --heuristic-program "python3 heuristic.py"

It reads the instance as one line of JSON. Then it answers each line, an arrangement, with a number.
"""
import json
import sys

Stacks = list[list[str]]  # Each bottom first.

instance = json.loads(input())
if instance["match"] != "exact":
    sys.exit("This heuristic knows only the exact match.")


def estimate(stacks: Stacks, goal: Stacks) -> float:
    """Each place of the goal needs a move, unless it and all places under it are filled rightly."""
    moves = 0
    for stack, wanted in zip(stacks, goal):
        settled = 0
        while settled < min(len(stack), len(wanted)) and stack[settled] == wanted[settled]:
            settled += 1
        moves += len(wanted) - settled
    return moves


for line in sys.stdin:
    print(estimate(json.loads(line), instance["goal"]), flush=True)
