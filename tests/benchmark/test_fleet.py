from generator.register.dossier import Dossier
from generator.rules.shared.registry import FOLDERS
from tests.benchmark.fleet import write_fleet
from tests.registers import tree
from tests.support import EXAMPLES


def test_the_fleet_is_seeded_sound_and_of_every_rule_folder(tmp_path):
    files, _, _ = (write_fleet(tmp_path / name, len(EXAMPLES), seed) for name, seed in (("a", 1), ("b", 1), ("c", 2)))
    assert tree(tmp_path / "a") == tree(tmp_path / "b") != tree(tmp_path / "c")
    assert {record.rules.folder for file in files for record in Dossier.load(file).records} == set(FOLDERS.values())
