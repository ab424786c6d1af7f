package org.twobend.verify.refutation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Text;
import org.twobend.verify.geometry.GivenGraph;

/** The graph of {@code --graph}, by ids. */
final class Supergraph {
    private final Map<String, Integer> vertexOfId = new HashMap<>();
    private final Set<Long> edges = new HashSet<>();

    Supergraph(GivenGraph given) {
        for (String id : given.ids) {
            if (vertexOfId.put(id, vertexOfId.size()) != null)
                throw new Refusal("the given graph repeats the id " + Text.quote(id));
        }
        for (int edge = 0; edge < given.edges.size(); edge++)
            edges.add(RefutedGraph.key(given.source(edge), given.target(edge)));
    }

    boolean hasVertex(String id) {
        return vertexOfId.containsKey(id);
    }

    boolean hasEdge(String oneEnd, String otherEnd) {
        Integer u = vertexOfId.get(oneEnd);
        Integer v = vertexOfId.get(otherEnd);
        return u != null && v != null && edges.contains(RefutedGraph.key(u, v));
    }
}
