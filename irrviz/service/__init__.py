"""What a widget may ask of Python, as functions on JSON. They know no host, and keep nothing but caches."""
