"""Graph files in and out. `reader` is the one way in for uploads, pasted text and the command line."""
