"""The use cases. Each checks the caller, then the request, and owns its transaction."""
