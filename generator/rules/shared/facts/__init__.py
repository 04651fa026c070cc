"""What a vessel's file says of the ship herself, worked out once for all the rule sets."""
