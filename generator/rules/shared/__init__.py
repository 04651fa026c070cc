"""What the four rule sets share: the result, evidence, conditions, figures on record and figures from a hull."""
