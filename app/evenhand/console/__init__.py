"""The door for people: server-rendered pages, on the same use cases as the API."""
