"""A run as far as it has been computed: its steps, its tree, and the questions a debugger asks of them."""
