"""docs/clauses.md and the clauses that the code cites agree, both ways."""

import ast
import re

from tests.support import ROOT

CLAUSE = re.compile(
    r"Reg\. \d+(?:-\d)?|Art\. \d+|LL\d+|46 CFR \d+\.\d+(?:-\d+)?|CCS (?:\d\.\d\.\d\.\d+|I\.\d+)"
    r"|FOR-\d+ §§? \d+|USCG manual|NMA guidance"
)
COVERED = {"computed", "checked", "declared"}


def cited():
    """Clauses in the code's strings, the certificates' templates and the zones. Docstrings do not count."""
    texts = [path.read_text(encoding="utf-8") for path in (ROOT / "templates" / "certificates").iterdir()]
    texts.append((ROOT / "generator" / "zones" / "annex_ii.toml").read_text(encoding="utf-8"))
    for path in (ROOT / "generator").rglob("*.py"):
        nodes = list(ast.walk(ast.parse(path.read_text(encoding="utf-8"))))
        docstrings = {id(node.value) for node in nodes if isinstance(node, ast.Expr)}
        constants = (node for node in nodes if isinstance(node, ast.Constant) and id(node) not in docstrings)
        texts += [node.value for node in constants if isinstance(node.value, str)]
    return {clause for text in texts for clause in CLAUSE.findall(text.replace("Article ", "Art. "))}


def rows():
    lines = (ROOT / "docs" / "clauses.md").read_text(encoding="utf-8").splitlines()
    cells = ([cell.strip() for cell in line.split("|")[1:-1]] for line in lines if line.startswith("| "))
    return [(found[0], row[2]) for row in cells if len(row) == 4 and (found := CLAUSE.match(row[0]))]


def test_every_row_has_a_status():
    assert {status for _, status in rows()} == COVERED | {"not covered"}


def test_every_clause_cited_is_listed_as_covered():
    assert cited() - {clause for clause, status in rows() if status in COVERED} == set()


def test_every_clause_listed_as_covered_is_cited():
    assert {clause for clause, status in rows() if status in COVERED} - cited() == set()


def test_every_regulation_and_interpretation_has_a_row():
    wanted = {f"Reg. {number}" for number in range(1, 53)} | {f"LL{number}" for number in range(53, 73)}
    assert wanted - {clause for clause, _ in rows()} == set()
