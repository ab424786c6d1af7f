package org.twobend.verify.format;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.twobend.verify.claim.Refusal;
import org.twobend.verify.claim.Text;
import org.twobend.verify.index.IntList;
import org.twobend.verify.index.Range;

/**
 * The ids of a certificate. The edges may come before the vertices, so an id first gets a <i>symbol</i>, a number in
 * the order of first mention, and later its vertex.
 */
final class Ids {
    private final Map<String, Integer> symbols = new HashMap<>();
    /** NONE until the vertex is read. */
    private final IntList vertexOfSymbol = new IntList();

    private final List<String> ofVertices = new ArrayList<>();

    int symbol(String id) {
        Integer known = symbols.get(id);
        if (known != null) return known;
        int symbol = vertexOfSymbol.size();
        symbols.put(id, symbol);
        vertexOfSymbol.add(Range.NONE);
        return symbol;
    }

    /** Gives an id to the next vertex. False if another has it. */
    boolean addVertex(String id) {
        int symbol = symbol(id);
        if (vertexOfSymbol.get(symbol) != Range.NONE) return false;
        vertexOfSymbol.set(symbol, ofVertices.size());
        ofVertices.add(id);
        return true;
    }

    List<String> ofVertices() {
        return ofVertices;
    }

    /** Once all is read, each id must be that of a vertex. */
    void replaceSymbolsByVertices(IntList list) {
        if (ofVertices.size() < symbols.size()) symbols.forEach(this::requireVertex);
        for (int i = 0; i < list.size(); i++) list.set(i, vertexOfSymbol.get(list.get(i)));
    }

    private void requireVertex(String id, int symbol) {
        if (vertexOfSymbol.get(symbol) == Range.NONE) throw new Refusal("no vertex has the id " + Text.quote(id));
    }
}
