"""Rules of one's own for Algorithm 2. A rule is data: a labeled pattern, and what follows where it is found."""
