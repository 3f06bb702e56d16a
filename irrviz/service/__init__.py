"""What the browser may ask of Python, as plain functions on JSON. Nothing here knows Streamlit."""
