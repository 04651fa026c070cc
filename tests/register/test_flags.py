import pytest

from generator.register.flags import is_transfer


@pytest.mark.parametrize(
    "names",
    [
        ("Norway", "NO", "nor", "Norge", "Kingdom of Norway", "Norway (NIS)", "Norway (NOR)", "NO - Norway"),
        ("United Kingdom", "UK", "GB", "U.K.", "Great Britain"),
        ("United States", "USA", "U.S.A.", "United States of America", "US"),
        ("China", "People's Republic of China", "中国", "CN"),
        ("Marshall Islands", "Republic of the Marshall Islands", "MH"),
        ("St. Vincent & the Grenadines", "Saint Vincent and the Grenadines", "VC"),
        ("South Korea", "Republic of Korea", "Korea, Republic of"),
        ("Panamá", "PANAMA"),
        ("Samplia", "Republic of Samplia"),
    ],
    ids=lambda names: names[0],
)
def test_spellings_of_one_state(names):
    assert [name for name in names if is_transfer(names[0], name) or is_transfer(name, names[0])] == []


@pytest.mark.parametrize(
    ("was", "now"),
    [
        ("Norway", "NL"),
        ("Samplia", "Otherland"),
        ("Norway", "Samplia"),
        ("Dominica", "Dominican Republic"),
        ("Congo", "Democratic Republic of the Congo"),
        ("Republic of Korea", "Democratic People's Republic of Korea"),
        ("China", "Hong Kong, China"),
        ("Guinea", "New Guinea"),
    ],
)
def test_different_states(was, now):
    assert is_transfer(was, now) and is_transfer(now, was)


def test_a_flag_that_is_not_given_is_no_transfer():
    assert not is_transfer(None, "Norway") and not is_transfer("Norway", None)
