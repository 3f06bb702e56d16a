"""What Streamlit runs for each view of a page."""

from irrviz.ui.main import main

if __name__ == "__main__":
    main()
