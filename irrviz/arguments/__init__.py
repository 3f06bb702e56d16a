"""The paper's arguments, each as a few pictures with words. The solver computes every picture and every number."""
