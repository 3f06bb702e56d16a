"""What there is to see, as plain data for the browser and the exports. Nothing here draws."""
