"""What a worksheet is made of: expressions, items, steps and catalogues. Nothing here computes a value."""
