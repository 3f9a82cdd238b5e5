"""The JSON in stored/results was printed by the first release, and is never written again.

Every later release must print the same fields, and must read the results.
"""

import json
import shutil
from pathlib import Path

import pytest

STORED = Path(__file__).with_name("stored") / "results"
SETS = {
    "plain": "solve graph.txt -k 1..3",
    "placed": "solve graph.txt --variant local --truncate 2 --require a --forbid b,c",
    "arcs": "solve graph.txt --directed --weighted --largest-component",
    "priced": "solve graph.txt -k 2 --costs prices.txt --certificate proof",
    "part": "solve graph.txt --part 0/1",
    "merged": "merge part.json",
    "stream": "solve stream.g6",
    "bases": "bases stream.g6 -k 2",
}
OTHERS = {
    "decided": "solve graph.txt --at-most 2",
    "info": "info stream.g6",
    "set": "verify graph.txt --set a,b,x",
    "certificate": "verify graph.txt -k 2 --costs prices.txt --certificate priced.proof",
    "fractional": "fractional graph.txt",
    "locate": "locate graph.txt --set a,b,x --distances 1,?,inf",
    "sweep": "sweep stream.g6 -k 1..3 --part 0/2",
    "reduce": "reduce formula.cnf",
    "validate": "validate formula.cnf",
}

# Fields with more than one right value, which need only keep their type.
FREE = {"assignment", "basis", "engine", "proof_set", "seconds", "split", "weakest_pair", "weights"}


@pytest.fixture(autouse=True)
def stored_files(tmp_path):
    shutil.copytree(STORED, tmp_path, dirs_exist_ok=True)


def stored(name):
    return [json.loads(line) for line in (STORED / f"{name}.json").read_text().splitlines()]


def assert_kept(old, new):
    free = FREE | {"lower"} if old.get("status") == "part" else FREE
    for key, value in old.items():
        assert type(new[key]) is type(value), key
        if isinstance(value, dict) and key not in free:
            assert_kept(value, new[key])
        else:
            assert key in free or new[key] == value, key


@pytest.mark.parametrize("name", SETS | OTHERS)
def test_every_field_of_the_first_release_is_still_printed(kmetric, name):
    printed = kmetric(*(SETS | OTHERS)[name].split(), "--json", code=None).records
    assert printed
    for old, new in zip(stored(name), printed, strict=True):
        assert_kept(old, new)


@pytest.mark.parametrize("name", SETS)
def test_the_sets_of_the_first_release_still_verify(kmetric, name):
    sets = [record for record in stored(name) if record.get("basis")]
    checked = kmetric("verify", sets[0]["graph"], "--result", f"{name}.json", "--json").records
    assert [(one["valid"], one["size"]) for one in checked] == [
        (True, len(one["basis"])) for one in sets
    ]
