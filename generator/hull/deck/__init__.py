"""The freeboard deck: what the sections show of it, and the one check that every deck edge goes through."""
