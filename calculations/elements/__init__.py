"""The worksheets of single machine elements. Each module or package here is one worksheet."""
