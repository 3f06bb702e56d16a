"""Start with `streamlit run app.py`, or with the `irrviz` command."""

import streamlit as st

from irrviz.ui import origins, routes, upkeep

app = st.App(routes.SCRIPT, routes=routes.ROUTES, middleware=origins.MIDDLEWARE, lifespan=upkeep.lifespan)
