"""Set an assignment: its terms, its data, its teams and its deadlines."""
