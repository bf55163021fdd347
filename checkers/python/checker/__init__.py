"""A second checker of graphcert certificates, as defined in docs/certificates.md.

Read it in this order: graph, listing, readers, shape, case, the modules of rules (distances,
classes, cliques, location, bounds, exhaustive, treewidth), claims, verdict, command. It follows the
definitions and does not try for speed.
"""
