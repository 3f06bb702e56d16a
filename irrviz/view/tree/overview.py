"""The whole recorded tree as an icicle: each node is a bar under its parent, as wide as its subtree."""

from typing import Any

from irrviz.recording.recording import Recording

COLUMNS = 500
MOST_ROWS = 40


def overview(recording: Recording) -> dict[str, Any]:
    """Bars as [node, size, depth, step, succeeded]. Subtrees too thin to see merge with their next siblings."""
    tree = recording.tree
    thinnest = len(tree) / COLUMNS
    bars: list[list[int]] = [[0, len(tree), 0, max(tree.decided[0], 0), tree.succeeded[0]]]
    waiting = [0]
    while waiting:
        merging = False
        for node in tree.children(waiting.pop()):
            size = tree.size(node)
            if merging and size < thinnest:
                bars[-1][1] += size
                bars[-1][4] |= tree.succeeded[node]
            else:
                bars.append(
                    [node, size, tree.depth[node], max(tree.decided[node], tree.entered[node]), tree.succeeded[node]]
                )
            merging = bars[-1][1] < thinnest
            if size >= thinnest and tree.depth[node] + 1 < MOST_ROWS:
                waiting.append(node)
    return {"nodes": len(tree), "bars": bars}
