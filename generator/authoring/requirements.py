"""Where a register's workflow gets this program: the source that it was installed from, pinned."""

import json
from contextlib import suppress
from importlib import metadata
from pathlib import Path
from typing import Any
from urllib.parse import urlsplit
from urllib.request import url2pathname

PACKAGE = "loadline-register"
REQUIREMENTS_FILE = "requirements.txt"

_HEAD = f"# Where the workflow gets {PACKAGE}, which is not on PyPI. Change it to upgrade.\n"
_ADVICE = f"""\
# Write one line: a git address at a tag or commit, or the path of a wheel kept in this repository.
# {PACKAGE} @ git+https://HOST/OWNER/{PACKAGE}@TAG
# ./tools/loadline_register-VERSION-py3-none-any.whl
"""


def requirements_text(source: str | None) -> str:
    return _HEAD + (f"{source}\n" if source else _ADVICE)


def installed_source(folder: Path) -> str | None:
    """None if another machine could not reach it from the register in `folder`."""
    origin: dict[str, Any] = {}
    with suppress(metadata.PackageNotFoundError, ValueError):
        # The installer's own record (PEP 610).
        origin = json.loads(metadata.distribution(PACKAGE).read_text("direct_url.json") or "{}")
    address = urlsplit(origin.get("url", ""))
    if address.scheme == "file":
        path, root = Path(url2pathname(address.path)).resolve(), folder.resolve()
        kept = path.suffix == ".whl" and path.is_relative_to(root)
        return f"./{path.relative_to(root).as_posix()}" if kept else None
    if not address.netloc:
        return None
    # The file is committed, so a password or token stays out of it.
    user, _, host = address.netloc.rpartition("@")
    url = address._replace(netloc=f"git@{host}" if user == "git" else host, query="").geturl()
    fragment = [f"subdirectory={origin['subdirectory']}"] if "subdirectory" in origin else []
    if vcs := origin.get("vcs_info"):
        url = f"{vcs['vcs']}+{url}@{vcs['commit_id']}"
    elif digest := origin.get("archive_info", {}).get("hashes", {}).get("sha256"):
        fragment.insert(0, f"sha256={digest}")
    return f"{PACKAGE} @ {url}" + f"#{'&'.join(fragment)}" * bool(fragment)
