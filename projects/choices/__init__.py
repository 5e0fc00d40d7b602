"""Keep the hints on a page up to date: the marks on a table's rows, and a size's chart."""
