"""A run outside the app: a page that stands alone, figures, an animation and a trace."""
