"""Turn an evaluation into what people see: rows, sketches, the report and its PDF."""
