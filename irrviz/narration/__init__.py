"""Everything that is said about a run: each step's sentence, the pseudocode and the rule table."""
