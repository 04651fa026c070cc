"""Times the register page with 10,000 vessels: `python -m tests.publish.site.measure`."""

import gzip
from collections import defaultdict
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory

from tests.site.browser import launched
from tests.site.fleet import large_register

RUNS = 5
OPENED = "performance.getEntriesByType('navigation')[0].domContentLoadedEventEnd"
# Reading the height makes the browser lay out the new rows before the clock stops.
CHANGE = """([name, value]) => {
  const control = document.querySelector(`#find [name=${name}]`), start = performance.now();
  control.value = value;
  control.dispatchEvent(new Event("input", {bubbles: true}));
  document.body.offsetHeight;
  return performance.now() - start;
}"""
CHANGES = {
    "first key of a search": ["q", "s"],
    "later key": ["q", "sh"],
    "sort by IMO number": ["sort", "imo"],
    "sort by next due": ["sort", "due"],
    "filter by status": ["status", "draft"],
}


def main():
    times = defaultdict(list)
    with TemporaryDirectory() as folder, launched() as browser:
        address = large_register(Path(folder), 10_000)
        data = Path(folder, "assets", "register-data.js").read_bytes()
        for _ in range(RUNS):
            page = browser.new_page()
            page.goto(f"{address}index.html")
            times["open"].append(page.evaluate(OPENED))
            for title, change in CHANGES.items():
                times[title].append(page.evaluate(CHANGE, change))
            page.close()
    print(f"data: {len(data) / 1e6:.1f} MB, {len(gzip.compress(data)) / 1e6:.2f} MB compressed")
    for title, each in times.items():
        print(f"{title}: {median(each):.0f} ms")


if __name__ == "__main__":
    main()
