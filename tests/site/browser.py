"""Starts the Chromium that is on PATH, with its own traffic turned off."""

import shutil
from contextlib import closing, contextmanager

CHROMIUM = next(filter(None, map(shutil.which, ("chromium", "chromium-browser", "google-chrome"))), None)
FLAGS = ("disable-background-networking", "disable-component-update", "disable-sync", "no-first-run", "disable-quic")


@contextmanager
def launched():
    from playwright.sync_api import sync_playwright

    arguments = [f"--{flag}" for flag in FLAGS]
    with (
        sync_playwright() as driver,
        closing(driver.chromium.launch(executable_path=CHROMIUM, args=arguments)) as browser,
    ):
        yield browser
