"""The JSON door: each route hands its request to one use case."""
