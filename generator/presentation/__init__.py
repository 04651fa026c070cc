"""What the web pages and the printed documents share: templates, fonts, wording and figures."""
