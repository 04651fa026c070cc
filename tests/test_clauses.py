"""docs/clauses.md and the clauses that the code cites agree, both ways."""

import ast
import re
from functools import cache

from tests.support import ROOT

CLAUSE = re.compile(
    r"Reg\. \d+(?:-\d)?|Art\. \d+|LL\d+|46 CFR \d+\.\d+(?:-\d+)?|CCS (?:\d\.\d\.\d\.\d+|I\.\d+)"
    r"|FOR-\d+ §§? \d+|USCG manual|NMA guidance"
)
COVERED = {"computed", "checked", "declared"}


@cache
def cited_in(path):
    """Of Python, only its strings count, and not its docstrings."""
    texts = [path.read_text(encoding="utf-8")]
    if path.suffix == ".py":
        nodes = list(ast.walk(ast.parse(texts[0])))
        docstrings = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
        constants = (node for node in nodes if isinstance(node, ast.Constant) and id(node) not in docstrings)
        texts = [node.value for node in constants if isinstance(node.value, str)]
    return {clause for text in texts for clause in CLAUSE.findall(text.replace("Article ", "Art. "))}


def cited():
    code = ROOT / "generator"
    paths = [*(ROOT / "templates" / "certificates").iterdir(), code / "zones" / "annex_ii.toml", *code.rglob("*.py")]
    return {clause for path in paths for clause in cited_in(path)}


def rows():
    lines = (ROOT / "docs" / "clauses.md").read_text(encoding="utf-8").splitlines()
    cells = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines if line.startswith("| "))
    return [(found[0], row[1], row[2]) for row in cells if len(row) == 4 and (found := CLAUSE.match(row[0]))]


def covered():
    return [(clause, subject) for clause, subject, status in rows() if status in COVERED]


def test_every_row_has_a_status():
    assert {status for *_, status in rows()} == COVERED | {"not covered"}


def test_every_clause_cited_is_listed_as_covered():
    assert cited() - {clause for clause, _ in covered()} == set()


def test_every_clause_listed_as_covered_links_to_a_file_that_cites_it():
    links = [(clause, re.fullmatch(r"\[.+\]\(\.\./(.+)\)", subject)) for clause, subject in covered()]
    assert [clause for clause, link in links if not link or clause not in cited_in(ROOT / link[1])] == []


def test_every_regulation_and_interpretation_has_a_row():
    wanted = {f"Reg. {number}" for number in range(1, 53)} | {f"LL{number}" for number in range(53, 73)}
    assert wanted - {clause for clause, *_ in rows()} == set()
