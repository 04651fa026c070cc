"""The designer's questions: whether she floats at her design draught, and what would change her draught."""
