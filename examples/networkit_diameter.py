"""Prints NetworKit's exact diameter of the weighted graph on standard input.

Usage: graphcert fuzz diameter --weighted -- python3 networkit_diameter.py
"""

import networkit

vertex_count, edge_count = map(int, input().split())
graph = networkit.Graph(vertex_count, weighted=True)
for _ in range(edge_count):
    u, v, weight = input().split()
    graph.addEdge(int(u), int(v), float(weight))
diameter = networkit.distance.Diameter(graph, networkit.distance.DiameterAlgo.EXACT)
print(diameter.run().getDiameter()[0])
