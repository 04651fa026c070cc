"""The printed documents and the drawings, and PDF."""
