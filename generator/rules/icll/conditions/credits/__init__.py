"""The relaxations that the ship or a fitting claims, each with what the rest of the file must bear out.

The key that claims one is its declaration, so most of these write a row only where the file contradicts it.
"""
