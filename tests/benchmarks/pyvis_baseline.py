"""The plain way to step in Streamlit, for comparison: a button, and a new pyvis page for each step."""

import re
from itertools import islice

import streamlit as st
from pyvis.network import Network

from irrviz.graphs.generators import generate
from solver import steps

TELL_PARENT = "<script>network.once('afterDrawing', () => parent.postMessage('drawn', '*'))</script></body>"


@st.cache_resource
def run():
    graph = generate("random", [30, 0.15, 1])
    return graph, list(islice(steps(graph.to_networkx(), 14), 200))


graph, recorded = run()
st.session_state.step = st.session_state.get("step", 0) + st.button("Next")
network = Network(cdn_resources="in_line")
for v, (x, y) in enumerate(graph.positions):
    label = recorded[st.session_state.step].labels[v]
    network.add_node(v, f"{graph.names[v]} {st.session_state.step}", group=label, x=x, y=y, physics=False)
network.add_edges(graph.edges)
page = re.sub(r"<(link|script)\s[^>]*https://[^>]*>(</script>)?", "", network.generate_html())  # its CDN
st.iframe(page.replace("</body>", TELL_PARENT), height=620)
