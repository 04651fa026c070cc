"""Conditions of assignment under the Convention, with the IACS interpretations that bear on them."""
