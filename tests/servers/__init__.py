"""A throwaway PostgreSQL, and the production processes run against it, for tests and benchmarks."""
