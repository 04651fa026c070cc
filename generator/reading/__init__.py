"""Text to typed values with their lines: encodings, YAML, numbers, units and dates. Knows no ship."""
