#!/usr/bin/env python3
"""A solver to start from: breadth-first search, for the exact and stack matches under the free rule.

    poppush-cli solve FILE --solver-program "python3 solver.py"

It reads the instance as one line of JSON, and prints a move a line. Arrangements would do as well.
"""
import json
import sys
from collections import Counter, deque
from collections.abc import Iterator

State = tuple[tuple[str, ...], ...]  # The stacks, each bottom first.
Move = tuple[int, int]

instance = json.loads(input())
if instance["match"] not in ("exact", "stack") or instance.get("rule", "free") != "free":
    sys.exit("This solver knows only the matches exact and stack, under the rule free.")
start: State = tuple(map(tuple, instance["start"]))
goal: State = tuple(map(tuple, instance["goal"]))
depths: list[int] = instance["depth"] if isinstance(instance["depth"], list) else [instance["depth"]] * len(start)


def is_goal(state: State) -> bool:
    for number, (stack, wanted) in enumerate(zip(state, goal), start=1):
        lacks = stack[:len(wanted)] != wanted if instance["match"] == "exact" else Counter(wanted) - Counter(stack)
        if lacks or (len(stack) > len(wanted) and number not in instance.get("open", [])):
            return False
    return True


def successors(state: State) -> Iterator[tuple[Move, State]]:
    for source, lifted in enumerate(state):
        for target, covered in enumerate(state):
            if source != target and lifted and len(covered) < depths[target]:
                after = list(state)
                after[source], after[target] = lifted[:-1], covered + lifted[-1:]
                yield (source, target), tuple(after)


def search() -> list[Move]:
    plans: dict[State, list[Move]] = {start: []}
    frontier = deque([start])
    while frontier:
        state = frontier.popleft()
        if is_goal(state):
            return plans[state]
        for move, after in successors(state):
            if after not in plans:
                plans[after] = plans[state] + [move]
                frontier.append(after)
    sys.exit("No plan exists.")


for source, target in search():
    print(source + 1, "->", target + 1)
