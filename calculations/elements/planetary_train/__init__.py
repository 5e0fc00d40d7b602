"""The `planetary_train` worksheet."""
