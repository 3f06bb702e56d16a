"""Start with `streamlit run app.py`, or with the `irrviz` command."""

from irrviz.ui.main import main

main()
