"""Writes graphs with NetworkX, pandas, NumPy and igraph into the folder that is its argument.

It prints one line of JSON for each file: the file, and the vertices and edges that it holds.
"""

import json
import os
import sys

import igraph as ig
import networkx as nx
import numpy as np
import pandas as pd

os.chdir(sys.argv[1])

WORDS = "ash birch cedar elm fir gum hazel ivy juniper larch maple oak".split()
RANDOM = nx.gnm_random_graph(11, 19, seed=3)
RANDOM.add_node(11)
GRAPHS = {
    "numbers": RANDOM,
    "words": nx.relabel_nodes(RANDOM, dict(enumerate(WORDS))),
    "petersen": nx.petersen_graph(),
    "karate": nx.Graph(nx.karate_club_graph().edges),
    "path": nx.path_graph(7),
    "cycle": nx.cycle_graph(7),
    "star": nx.star_graph(6),
    "complete": nx.complete_graph(5),
    "grid": nx.grid_2d_graph(3, 3),
    "women": nx.Graph(nx.davis_southern_women_graph().edges),
}


def text(write):
    def save(graph, file):
        with open(file, "w", encoding="utf-8") as out:
            out.write(write(graph))

    return save


def dump(convert):
    return text(lambda graph: json.dumps(convert(graph)))


def weighted(graph):
    copy = graph.copy()
    for i, edge in enumerate(copy.edges):
        copy.edges[edge]["weight"] = 1 + (7 * i) % 5
    return copy


def frame(graph):
    return nx.to_pandas_edgelist(graph)


def bare(graph):
    return pd.DataFrame(list(graph.edges))


def matrix(graph):
    return nx.to_numpy_array(graph)


def igraph(method, **options):
    def save(graph, file):
        made = ig.Graph(len(graph), list(nx.convert_node_labels_to_integers(graph).edges))
        made.vs["name"] = [str(node) for node in graph]
        made.es["weight"] = [1.5] * made.ecount()
        getattr(made, method)(file, **options)

    return save


def attribute_free(convert):
    return lambda graph, file: convert(nx.relabel_nodes(graph, str), file)


# What a file holds: ALL vertices, only those of its EDGES, or vertices numbered from 0 or 1.
ALL, EDGES, FROM_0, FROM_1, EDGES_FROM_0 = "all", "edges", 0, 1, "edges from 0"
WRITERS = [
    ("nx.edgelist", EDGES, nx.write_edgelist),
    ("nx-plain.txt", EDGES, lambda g, f: nx.write_edgelist(g, f, data=False)),
    ("nx.edgelist.gz", EDGES, lambda g, f: nx.write_edgelist(weighted(g), f)),
    ("nx-commas.csv", EDGES, lambda g, f: nx.write_edgelist(weighted(g), f, delimiter=",")),
    ("nx-weighted.txt", EDGES, lambda g, f: nx.write_weighted_edgelist(weighted(g), f)),
    ("nx.adjlist", ALL, nx.write_adjlist),
    ("nx-lists.txt", ALL, text(lambda g: "\n".join(nx.generate_adjlist(g)))),
    ("nx-lists.csv", ALL, lambda g, f: nx.write_adjlist(g, f, delimiter=";")),
    ("nx-multiline.adjlist", ALL, lambda g, f: nx.write_multiline_adjlist(weighted(g), f)),
    ("nx.graphml", ALL, nx.write_graphml),
    ("nx.gexf", ALL, nx.write_gexf),
    ("nx.gml", ALL, attribute_free(nx.write_gml)),
    ("nx.net", ALL, attribute_free(nx.write_pajek)),
    ("nx.g6", FROM_0, lambda g, f: nx.write_graph6(nx.convert_node_labels_to_integers(g), f)),
    ("nx.s6", FROM_0, lambda g, f: nx.write_sparse6(nx.convert_node_labels_to_integers(g), f)),
    ("nx-links.json", ALL, dump(nx.node_link_data)),
    ("nx-adjacency.json", ALL, dump(nx.adjacency_data)),
    ("nx.cyjs", ALL, dump(nx.cytoscape_data)),
    ("nx-lists.json", ALL, dump(lambda g: nx.to_dict_of_lists(nx.relabel_nodes(g, str)))),
    ("nx-dicts.json", ALL, dump(lambda g: nx.to_dict_of_dicts(nx.relabel_nodes(g, str)))),
    ("nx-pairs.json", EDGES, dump(lambda g: list(g.edges))),
    ("nx-print-edges.txt", EDGES, text(lambda g: str(g.edges))),
    ("nx-repr-edges.txt", EDGES, text(lambda g: repr(weighted(g).edges(data=True)))),
    ("nx-print-adj.txt", ALL, text(lambda g: repr(weighted(g).adj))),
    ("nx-print-lists.txt", ALL, text(lambda g: str(nx.to_dict_of_lists(g)))),
    ("pd.csv", EDGES, lambda g, f: frame(weighted(g)).to_csv(f)),
    ("pd-no-index.csv", EDGES, lambda g, f: frame(g).to_csv(f, index=False)),
    ("pd-no-header.csv", EDGES, lambda g, f: frame(g).to_csv(f, header=False)),
    ("pd-spaces.txt", EDGES, lambda g, f: frame(g).to_csv(f, sep=" ")),
    ("pd-shuffled.tsv", EDGES, lambda g, f: bare(g).sample(frac=1, random_state=1).to_csv(f, sep="\t")),
    ("pd-bare.csv", EDGES, lambda g, f: bare(g).to_csv(f)),
    ("pd-reset.csv", EDGES, lambda g, f: bare(g).reset_index().to_csv(f, index=False)),
    ("pd-print.txt", EDGES, text(lambda g: frame(g).to_string())),
    ("pd-matrix.csv", ALL, lambda g, f: nx.to_pandas_adjacency(nx.relabel_nodes(g, str)).to_csv(f)),
    ("pd-matrix-no-index.csv", ALL, lambda g, f: nx.to_pandas_adjacency(nx.relabel_nodes(g, str)).to_csv(f, index=False)),
    ("pd-matrix.json", ALL, lambda g, f: nx.to_pandas_adjacency(nx.relabel_nodes(g, str)).to_json(f)),
    ("pd-crosstab.csv", EDGES, lambda g, f: pd.crosstab(frame(g).source.map(str), frame(g).target.map(str)).to_csv(f)),
    *[
        (f"pd-{orient}.json", EDGES, lambda g, f, orient=orient: frame(g).to_json(f, orient=orient))
        for orient in ["columns", "records", "split", "index", "values", "table"]
    ],
    ("np.txt", FROM_1, lambda g, f: np.savetxt(f, matrix(g))),
    ("np.csv", FROM_1, lambda g, f: np.savetxt(f, matrix(weighted(g)), fmt="%d", delimiter=",")),
    ("np-print.txt", FROM_1, text(lambda g: np.array2string(matrix(g), threshold=10**6))),
    ("np-edges.txt", EDGES_FROM_0, lambda g, f: np.savetxt(f, list(nx.convert_node_labels_to_integers(g).edges), fmt="%d")),
    ("ig.txt", EDGES_FROM_0, igraph("write_edgelist")),
    ("ig.ncol", EDGES, igraph("write_ncol")),
    ("ig.lgl", ALL, igraph("write_lgl")),
    ("ig-lgl.txt", ALL, igraph("write_lgl", weights=None)),
    ("ig.graphml", ALL, igraph("write_graphml")),
    ("ig.graphmlz", ALL, igraph("write_graphmlz")),
    ("ig.gml", ALL, igraph("write_gml")),
    ("ig.dot", ALL, igraph("write_dot")),
    ("ig.net", FROM_1, igraph("write_pajek")),
    ("ig.adj", FROM_1, igraph("write_adjacency")),
]

for title, graph in GRAPHS.items():
    for name, holds, write in WRITERS:
        file = f"{title}-{name}"
        # These files split a name at its spaces, so no program can read them back.
        is_split = name.endswith(("edgelist", "gz", "adjlist", "ncol", "lgl", "lgl.txt"))
        is_split |= name in ("nx-plain.txt", "nx-weighted.txt", "nx-lists.txt", "pd-print.txt")
        if is_split and (title == "women" or (title == "grid" and name.startswith("ig"))):
            continue
        write(graph, file)
        held = graph
        if holds in (FROM_0, FROM_1, EDGES_FROM_0):
            held = nx.convert_node_labels_to_integers(graph, int(holds == FROM_1))
        if holds in (EDGES, EDGES_FROM_0):
            held = nx.Graph(held.edges)
        edges = [[str(u), str(v)] for u, v in held.edges]
        print(json.dumps({"file": file, "names": [str(node) for node in held], "edges": edges}))
