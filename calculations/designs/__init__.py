"""The design projects. Each package here is one worksheet, with its sketches and drawings."""
