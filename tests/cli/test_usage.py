"""Help, mistakes, and what the terminal is shown."""

import re
import subprocess

import pytest

COMMANDS = (
    "solve info verify bases fractional locate draw generate export sweep merge reduce validate"
)


def test_the_overview_lists_every_command(kmetric):
    listed = re.findall(r"^  (\w+)  ", kmetric("--help").out, re.MULTILINE)
    assert listed == COMMANDS.split()


@pytest.mark.parametrize("command", COMMANDS.split())
def test_help_has_an_example_and_no_option_twice(kmetric, command):
    text, example = kmetric(command, "--help").out.split("\nExample:\n")
    assert f"kmetric {command} " in example
    options = re.findall(r"^  (-[-\w]+)", text, re.MULTILINE)
    assert len(options) == len(set(options))


def test_version_names_the_libraries(kmetric):
    text = kmetric("--version").out
    assert re.match(r"kmetric \d+\.\d+\.\d+\nGLPK \d.*GMP \d.*nauty \d.*\nvector instr", text)


@pytest.mark.parametrize(
    "arguments, cause",
    [
        ("slove petersen.col", "did you mean 'solve'?"),
        ("petersen.col", "did you mean 'kmetric solve petersen.col'?"),
        ("solve petersen.col --treads 2", "did you mean '--threads'?"),
        ("solve petersen.col -json", "did you mean '--json'?"),
        ("solve petersen.col --k 2", "did you mean '-k'?"),
        ("solve petersen.col --zzzzzz", "see 'kmetric solve --help'"),
        ("solve", "too few arguments"),
        ("solve petersen.col -k", "-k needs a value"),
        ("solve petersen.col -k 0", "not '0'"),
        ("solve petersen.col -k 3..2", "not '3..2'"),
        ("solve petersen.col -k 99999999999999999999", "-k takes"),
        ("solve petersen.col -k 1 -k 2", "given twice"),
        ("solve petersen.col --json=yes", "takes no value"),
        ("solve petersen.col --threads -1", "--threads takes"),
        ("solve petersen.col --time-limit soon", "--time-limit takes"),
        ("solve petersen.col --engine tree", "tree"),
        ("solve petersen.col --require 1 --forbid 1", "forbidden"),
        ("solve petersen.col --part 0/2 --certificate proof", "--part"),
        ("solve petersen.col --json --certificate -", "cannot share standard output"),
        ("solve absent.col", "absent.col"),
        ("solve broken.col", "broken.col:3"),
        ("verify petersen.col", "one of --set"),
        ("export petersen.col petersen.col", "one argument too many"),
        ("export petersen.col -k all", "-k takes"),
        ("export petersen.col -o model.txt", "add --to"),
        ("generate hypercube 3 -o nowhere/cube.col", "cannot write nowhere/cube.col"),
        ("draw petersen.col --pair 1,1", "two different vertices"),
    ],
)
def test_a_mistake_gets_one_clear_line(kmetric, petersen, arguments, cause):
    kmetric.write("broken.col", "p edge 3 2\ne 1 2\ne 2 x\n")
    run = kmetric(*arguments.split(), code=2)
    (line,) = run.err.splitlines()
    assert cause in line
    assert run.out == ""
    assert sorted(path.name for path in kmetric.folder.iterdir()) == ["broken.col", petersen.name]


def test_a_mistyped_vertex_gets_a_suggestion(kmetric, root):
    run = kmetric("solve", root / "instances/village.csv", "--require", "scool", code=2)
    assert "school" in run.err


def test_options_go_anywhere_and_take_joined_values(kmetric, petersen):
    petersen.rename(kmetric.folder / "-odd")
    run = kmetric("solve", "-k3", "--threads=1", "--json", "--", "-odd")
    assert run.record["dimension"] == 7


def test_quiet_drops_notes(kmetric):
    apart = "p edge 4 2\ne 1 2\ne 3 4\n"
    assert kmetric("solve", "-", stdin=apart).err.startswith("note: ")
    assert kmetric("solve", "-", "--quiet", stdin=apart).err == ""


def test_control_characters_in_names_never_reach_the_terminal(kmetric):
    name = "a\x1b[2J\x9b"
    graph = kmetric.write("g.gml", f'graph [ node [ id 1 label "{name}" ] node [ id 2 label "b" ]'
                          " edge [ source 1 target 2 ] ]")  # fmt: skip
    shown = kmetric("solve", graph, "-k", 2).out + kmetric("info", name, code=2).err
    assert shown.count("a\\x1b[2J\\xc2\\x9b") == 2
    assert kmetric.json("solve", graph, "-k", 2)["basis"] == [name, "b"]


def test_a_file_name_that_is_not_utf8_still_gives_json(kmetric, petersen):
    petersen.rename(kmetric.folder / "caf\udce9")
    assert kmetric.json("info", "caf\udce9")["graph"] == "caf\ufffd"


def test_the_man_page_is_sound_roff_with_every_option(kmetric):
    groff = ["groff", "-man", "-ww", "-Kutf8", "-Tascii", "-P-cbou"]
    page = subprocess.run(
        groff, input=kmetric("--manual").out, capture_output=True, text=True, check=True
    )
    assert page.stderr == ""
    for option in re.findall(r"^  (-[-\w]+)", kmetric("solve", "--help").out, re.MULTILINE):
        assert option in page.stdout


@pytest.mark.parametrize(
    "typed, offered",
    [("s", "solve sweep"), ("solve g --th", "--threads"), ("solve --engine s", "search"),
     ("generate hyp", "hypercube"), ("solve pet", ""), ("info --format ep", "epanet"),
     ("generate --to p", "pace")],
)  # fmt: skip
def test_bash_completes_commands_options_and_choices(kmetric, typed, offered):
    words = ["kmetric", *typed.split()]
    script = f"""{kmetric("--completion").out}
        COMP_WORDS=({" ".join(words)}) COMP_CWORD={len(words) - 1}
        _kmetric kmetric {words[-1]} {words[-2]}
        echo "${{COMPREPLY[*]}}"
    """
    assert subprocess.check_output(["bash", "-c", script], text=True).strip() == offered
