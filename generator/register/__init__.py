"""What is on record: settings, each vessel's dossier, certificates' lives, and changes between revisions."""
