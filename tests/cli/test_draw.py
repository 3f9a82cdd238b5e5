import re
from xml.etree import ElementTree
from xml.sax.saxutils import quoteattr

import networkx

SVG = "{http://www.w3.org/2000/svg}"


def labels(svg):
    """The lines of text at each vertex, by its number."""
    groups = ElementTree.fromstring(svg).iterfind(f".//{SVG}g[@class='node']")
    return {
        int(group.findtext(f"{SVG}title")): [text.text for text in group.iter(f"{SVG}text")]
        for group in groups
    }


def marked(source, mark):
    return {int(v) for v in re.findall(rf"^  (\d+) \[.*{mark}", source, re.MULTILINE)}


def test_each_vertex_shows_its_distances_from_the_basis(kmetric, petersen):
    answer = kmetric("draw", petersen, "-k", 2, "-o", "picture.svg").out.splitlines()
    assert answer[0] == "dim_2 = 4, proved"
    basis = answer[1].removeprefix("basis: ").split(",")
    graph = networkx.Graph(line.split()[1:] for line in petersen.read_text().splitlines()[1:])
    shown = dict(labels((kmetric.folder / "picture.svg").read_text()).values())
    assert shown == {
        v: "({})".format(",".join(str(networkx.shortest_path_length(graph, b, v)) for b in basis))
        for v in graph
    }


def test_a_pair_shades_the_vertices_that_tell_it_apart(kmetric):
    source = kmetric("draw", kmetric.generate("cycle", 6), "--set", "1,2", "--pair", "1,3",
                     "--to", "dot").out  # fmt: skip
    assert marked(source, "shape=box") == {0, 1}
    assert marked(source, "peripheries=2") == {0, 2}
    assert marked(source, "fillcolor") == {0, 2, 3, 5}


def test_a_pair_is_shaded_without_a_table_of_all_distances(kmetric):
    source = kmetric("draw", kmetric.generate("path", 200_000), "--set", "1", "--pair", "1,3",
                     "--to", "dot").out  # fmt: skip
    assert "Shaded: the 199999 vertices" in source


def test_awkward_names_stay_text(kmetric):
    names = ['<b>"x"</b>', "a&amp;b", "&nope;", "back\\N\\", "]]>", "Zürich", "--"]
    nodes = "".join(f"<node id={quoteattr(name)}/>" for name in names)
    graph = kmetric.write("g.graphml", f"<graphml><graph>{nodes}</graph></graphml>")
    shown = labels(kmetric("draw", graph).out)
    assert [shown[v][0] for v in range(len(names))] == names


def test_coordinates_keep_their_proportions(kmetric):
    graph = kmetric.write(
        "g.dot", 'graph { a [pos="0,0"]; b [pos="0.3,0"]; c [pos="0.3,0.6"]; a -- b -- c }'
    )
    source = kmetric("draw", graph, "--set", "c", "--to", "dot").out
    a, b, c = ([int(x), int(y)] for x, y in re.findall(r'pos="(\d+),(\d+)"', source))
    assert a == [0, 0] and b[1] == 0 and c == [b[0], 2 * b[0]] and b[0] > 20


def test_a_reduction_is_drawn_on_its_own_layout(kmetric, root):
    kmetric("reduce", root / "instances/one-clause.cnf", "-k", 1, "-o", "gadgets.gml")
    assert len(marked(kmetric("draw", "gadgets.gml", "--to", "dot").out, "pos=")) == 29


def test_no_picture_is_left_without_a_generator_or_without_graphviz(kmetric, petersen):
    kmetric("draw", petersen, "-k", 7, "-o", "picture.svg", code=1)
    run = kmetric("draw", petersen, "-o", "picture.svg", env={"PATH": str(kmetric.folder)}, code=2)
    assert "install the package graphviz" in run.err
    assert list(kmetric.folder.iterdir()) == [petersen]
