"""The `irrviz` command."""
