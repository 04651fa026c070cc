"""Prints the mean processor seconds from HTML to PDF, for a fleet's documents of one kind, under either program."""

import gc
import sys
import time
from pathlib import Path

try:
    from generator.documents.pdf import printer
    from generator.output.contents import print_html
    from generator.register.dossier import Dossier
except ImportError:
    from generator.publish.contents import print_html
    from generator.publish.dossier import Dossier
    from generator.publish.pdf import printer


def main(vessels, kind):
    fleet = (print_html(Dossier.load(file)) for file in sorted(Path(vessels).glob("*.yaml")))
    documents = [html for each in fleet for name, html in each.items() if name.endswith(f"-{kind}.pdf")]
    # Warm, and collecting garbage between documents, as a worker of either program is.
    printer(None).render(documents[0])
    gc.collect()
    gc.disable()
    start = time.process_time()
    for html in documents:
        printer(None).render(html)
        gc.collect(0)
    print((time.process_time() - start) / len(documents))


if __name__ == "__main__":
    main(*sys.argv[1:])
