from irrviz.formats.reader import read_graphs


def shape(text, format=None, picks=None):
    """Such as "a-b b-c d": the edges, then the isolated vertices."""
    graph = next(read_graphs(text, format=format, picks=picks)).graph
    edges = graph.named_edges()
    return " ".join([*map("-".join, edges), *(name for name in graph.names if not any(name in edge for edge in edges))])
