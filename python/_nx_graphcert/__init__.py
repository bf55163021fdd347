"""What NetworkX is told of its graphcert backend.

Every `import networkx` loads this, so it stands outside the package and imports nothing.
"""

_FUNCTIONS = (
    "center",
    "chordal_graph_cliques",
    "chordal_graph_treewidth",
    "diameter",
    "eccentricity",
    "find_asteroidal_triple",
    "is_at_free",
    "is_chordal",
    "periphery",
    "radius",
    "steiner_tree",
)


def describe() -> dict[str, object]:
    return {
        "backend_name": "graphcert",
        "project": "graphcert",
        "package": "graphcert",
        "short_summary": "Answers that an independent checker has verified.",
        "functions": {name: {} for name in _FUNCTIONS},
    }
