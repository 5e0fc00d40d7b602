"""Classes at work, over HTTP, on servers that are started here and listen on loopback only."""
