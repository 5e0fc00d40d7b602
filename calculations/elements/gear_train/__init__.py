"""The `gear_train` worksheet."""
