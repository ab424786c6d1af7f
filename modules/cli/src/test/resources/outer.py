"""Draws an outer 1-plane graph with straight lines: the vertices go on a parabola, in the order of the outer face.

With a third argument it has a fault: a vertex of degree 4 or more gets the place of the one before it.
"""
import sys

lines = [line.split('"') for line in open(sys.argv[1])]
rotation = {line[1]: line[3].split() for line in lines if "node" in line[0]}
edges = [(u, v) for u in rotation for v in rotation[u] if u < v]
real = set(rotation)
heavy = {v for v in real if len(rotation[v]) >= 4 and len(sys.argv) > 3}

for around in (line[1] for line in lines if "crossing" in line[0]):
    ends = rotation[around] = around.split()
    for end, opposite in zip(ends, ends[2:] + ends[:2]):
        rotation[end][rotation[end].index(opposite)] = around


def face(start):
    u, v = start
    while True:
        yield u
        u, v = v, rotation[v][rotation[v].index(u) - 1]
        if (u, v) == start:
            return


faces = ([v for v in face((u, w)) if v in real] for u in rotation for w in rotation[u])
outer = max(faces, key=len)
place = {v: (x - 1 if v in heavy else x) % len(outer) for x, v in enumerate(outer)}
vertices = [{"id": v, "x": x, "y": x * x} for v, x in place.items()]
with open(sys.argv[2], "w") as file:
    file.write(str({"vertices": vertices, "edges": [{"source": u, "target": v} for u, v in edges]}).replace("'", '"'))
