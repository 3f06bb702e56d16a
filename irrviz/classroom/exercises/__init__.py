"""One module for each kind of exercise. `catalogue` lists them.

A seed must give the same question in every later release, so a generator here is never changed, only added to.
"""
