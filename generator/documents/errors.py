"""What stops a document from printing, though the vessel's figures are sound."""


class RenderError(Exception):
    """A document would not print as written."""


class MissingGlyphs(RenderError):
    """No installed font has these characters."""

    def __init__(self, characters: str) -> None:
        super().__init__(characters)
        self.characters = characters

    def __str__(self) -> str:
        from generator.presentation.fonts import no_font_message

        return no_font_message(self.characters)
