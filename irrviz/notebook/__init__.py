"""The notebook host: the stage in Jupyter, with anywidget's messages as its line to Python."""
