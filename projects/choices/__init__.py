"""Help with a choice: its grounds, its consequences, and which rows of its table would pass."""
