package org.twobend.search;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.graph.collect.Darts.twin;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.IndexOrLow;
import org.checkerframework.checker.index.qual.SameLen;
import org.twobend.graph.collect.Indices;
import org.twobend.graph.collect.Ints;
import org.twobend.graph.collect.Tables;

/**
 * Draws an edge along the cheapest path in the dual of a partial planarization, and erases the edges in its way, so that no edge is
 * crossed more often than its capacity allows, and the drawing stays in its class. A path pays a little for each crossing,
 * and its price for each edge that it erases. Ties are broken at random.
 */
final class Router {
    private static final int CROSSING_COST = 8;
    private static final int BASE_PRICE = 64;
    private static final int PRICE_RISE = 32;

    // A key of the heap holds a cost, some random bits and a label.
    private static final int RANDOM_BITS = 4;
    private static final int COST_SHIFT = RANDOM_BITS + Integer.SIZE;
    private static final long MAX_COST = Long.MAX_VALUE >> COST_SHIFT;

    final PartialPlanarization map;

    /** By edge, how often it may be crossed. */
    private final int @SameLen("this.map.graph.edges") [] capacity;

    /** By edge, what a path pays for erasing it. */
    private final int @SameLen("this.map.graph.edges") [] price;

    private final Rivals rivals;
    private final SplittableRandom random;

    // A label is a path that has just entered the face on the left of a dart. It has spent some crossings of
    // its allowance, and its last step may have a victim: the edge to erase.
    private final Ints entries = new Ints();
    private final Ints parents = new Ints();
    private final Ints spent = new Ints();
    private final Ints victims = new Ints();

    private final LongHeap heap = new LongHeap();

    /** By dart: the fewest crossings with which a path has reached its face. */
    private final Ints leastSpent = new Ints();

    private final Ints reached = new Ints();
    private final Ints crossed = new Ints();
    private final Indices<@IndexFor("this.map.graph.edges") Integer> crossedEdges = new Indices<>();
    private final Indices<@IndexFor("this.map.graph.edges") Integer> erased = new Indices<>();
    private final @IndexOrLow("this.map.graph.vertices") int @SameLen("this.map.graph.vertices") [] neighbourOf;
    private long steps;

    /** The corner at which the cheapest path reaches its target. */
    private int end;

    /** Starts with no edge drawn. Each may be crossed as often as its chain has edges. */
    Router(Chains chains, DrawingClass wanted, SplittableRandom random) {
        this.random = random;
        map = new PartialPlanarization(chains);
        rivals = new Rivals(map, wanted);
        capacity = new int[map.graph.edges.size()];
        for (int edge = 0; edge < map.graph.edges.size(); edge++) {
            capacity[edge] = map.graph.length(edge);
        }
        price = new int[map.graph.edges.size()];
        neighbourOf = Tables.none(map.graph.vertices, map.graph.vertices);
    }

    /** The darts looked at so far: a clock that runs alike on every machine. */
    long steps() {
        return steps + rivals.steps();
    }

    int capacity(@IndexFor("this.map.graph.edges") int edge) {
        return capacity[edge];
    }

    void liftCapacities() {
        Arrays.fill(capacity, Integer.MAX_VALUE);
    }

    void raisePrice(@IndexFor("this.map.graph.edges") int edge) {
        price[edge] += PRICE_RISE;
    }

    /** Takes each price half the way back to where it started. */
    void decayPrices() {
        for (int edge = 0; edge < price.length; edge++) {
            price[edge] = (price[edge] + BASE_PRICE) / 2;
        }
    }

    /** Erases all edges, and forgets their prices. */
    void startOver() {
        map.copyFrom(new PartialPlanarization(map.graph));
        Arrays.fill(price, BASE_PRICE);
    }

    /** Draws a missing edge with at most so many crossings. Returns the erased edges, valid until the next call. */
    Indices<@IndexFor("this.map.graph.edges") Integer> draw(@IndexFor("this.map.graph.edges") int edge, int allowance) {
        int lead = map.graph.degree(map.graph.source(edge)) - map.graph.degree(map.graph.target(edge));
        boolean fromTarget = lead > 0 || (lead == 0 && random.nextBoolean());
        int dart = fromTarget ? map.graph.twin(map.graph.forward(edge)) : map.graph.forward(edge);
        crossed.truncate(0);
        erased.truncate(0);
        steps++;
        int label = findCheapestPath(dart, allowance);
        if (label != NONE) {
            drawPath(dart, label);
            eraseVictims(label);
            eraseOverloaded();
            eraseRivals(edge);
        } else {
            // The ends lie in different components, so any two corners will do.
            map.draw(dart, bestCorner(dart), crossed, bestCorner(map.graph.twin(dart)));
        }
        return erased;
    }

    /** Returns its last label, or NONE. Drawing it is left to the caller, which lets this hot loop be compiled early. */
    private int findCheapestPath(@IndexFor("this.map.graph.darts") int dart, int allowance) {
        int first = map.firstDart(map.graph.tail(dart));
        int target = map.graph.head(dart);
        if (first == NONE || map.firstDart(target) == NONE) {
            return NONE;
        }
        forget();
        int corner = first;
        do {
            offer(0, corner, NONE, 0, NONE);
            corner = map.next(corner);
        } while (corner != first);
        while (!heap.isEmpty()) {
            long top = heap.poll();
            int label = (int) top;
            if (spent.get(label) < leastSpent.get(entries.get(label))) {
                end = enter(label, target);
                if (end != NONE) {
                    return label;
                }
                leave(label, top >> COST_SHIFT, map.graph.edge(dart), allowance);
            }
        }
        return NONE;
    }

    private void forget() {
        while (!reached.isEmpty()) {
            leastSpent.set(reached.pop(), Integer.MAX_VALUE);
        }
        while (leastSpent.size() < map.dartCount()) {
            leastSpent.add(Integer.MAX_VALUE);
        }
        heap.clear();
        entries.truncate(0);
        parents.truncate(0);
        spent.truncate(0);
        victims.truncate(0);
    }

    /** Marks the label's face, and returns a random one of the target's corners in it, or NONE. */
    private int enter(int label, int target) {
        int entry = entries.get(label);
        int crossings = spent.get(label);
        int end = NONE;
        int corners = 0;
        int dart = entry;
        do {
            steps++;
            reached.add(dart);
            leastSpent.set(dart, crossings);
            if (map.tail(dart) == target && random.nextInt(++corners) == 0) {
                end = dart;
            }
            dart = map.faceNext(dart);
        } while (dart != entry);
        return end;
    }

    private void leave(int label, long cost, int drawn, int allowance) {
        int entry = entries.get(label);
        int crossings = spent.get(label);
        int dart = entry;
        do {
            int least = leastSpent.get(twin(dart));
            int edge = map.wholeEdge(dart);
            if (crossings < least) {
                boolean full = map.load(edge) >= capacity[edge];
                if (full || crossings == allowance) {
                    offer(cost + price[edge], twin(dart), label, crossings, edge);
                }
                if (crossings < allowance && crossings + 1 < least) {
                    int victim = full ? cheaperNeighbour(dart) : NONE;
                    long toll = (victim == NONE ? 0 : price[victim]) + priceOfRivals(drawn, edge);
                    offer(cost + CROSSING_COST + toll, twin(dart), label, crossings + 1, victim);
                }
            }
            dart = map.faceNext(dart);
        } while (dart != entry);
    }

    /** The cheaper of the edges that cross at the ends of a piece. */
    private @IndexOrLow("this.map.graph.edges") int cheaperNeighbour(int dart) {
        int behind = map.leavesCrossing(dart) ? map.wholeEdge(map.next(dart)) : NONE;
        int ahead = map.leavesCrossing(twin(dart)) ? map.wholeEdge(map.next(twin(dart))) : NONE;
        return behind == NONE || (ahead != NONE && price[ahead] < price[behind]) ? ahead : behind;
    }

    private long priceOfRivals(int one, int other) {
        Ints inTheWay = rivals.of(one, other);
        long sum = 0;
        for (int index = 0; index < inTheWay.size(); index++) {
            sum += price[cheaperOfCrossing(map.graph.edges.check(inTheWay.get(index)))];
        }
        return sum;
    }

    private @IndexFor("this.map.graph.edges") int cheaperOfCrossing(@IndexFor("this.map.graph.edges") int edge) {
        int partner = map.partner(edge);
        return price[partner] < price[edge] ? partner : edge;
    }

    private void eraseRivals(@IndexFor("this.map.graph.edges") int drawn) {
        if (map.load(drawn) == 1) {
            Ints inTheWay = rivals.of(drawn, map.partner(drawn));
            while (!inTheWay.isEmpty()) {
                int edge = map.graph.edges.check(inTheWay.pop());
                // A crossing of adjacent edges is reported twice.
                if (map.load(edge) > 0) {
                    erase(cheaperOfCrossing(edge));
                }
            }
        }
    }

    private void drawPath(@IndexFor("this.map.graph.darts") int dart, int last) {
        int label = last;
        for (; parents.get(label) != NONE; label = parents.get(label)) {
            crossed.add(twin(entries.get(label)));
            crossedEdges.add(map.wholeEdge(entries.get(label)));
        }
        crossed.reverse();
        map.draw(dart, entries.get(label), crossed, end);
    }

    private void eraseVictims(int last) {
        for (int label = last; label != NONE; label = parents.get(label)) {
            int victim = victims.get(label);
            if (victim != NONE && map.isDrawn(map.graph.edges.check(victim))) {
                erase(map.graph.edges.check(victim));
            }
        }
    }

    /** The path was priced piece by piece, but it may cross two pieces of one edge. */
    private void eraseOverloaded() {
        while (!crossedEdges.isEmpty()) {
            int edge = crossedEdges.pop();
            if (map.load(edge) > capacity[edge]) {
                erase(edge);
            }
        }
    }

    private void erase(@IndexFor("this.map.graph.edges") int edge) {
        map.erase(edge);
        erased.add(edge);
    }

    /** A corner at the dart's tail whose face has the most neighbours of its head, or NONE if the tail has none. */
    private int bestCorner(@IndexFor("this.map.graph.darts") int dart) {
        int first = map.firstDart(map.graph.tail(dart));
        if (first == NONE) {
            return NONE;
        }
        for (int out = map.graph.firstDart(map.graph.head(dart)); out != NONE; out = map.graph.nextOrNone(out)) {
            neighbourOf[map.graph.head(out)] = map.graph.head(dart);
        }
        int best = NONE;
        double most = -1;
        int corner = first;
        do {
            double score = random.nextDouble();
            for (int side = map.faceNext(corner); side != corner; side = map.faceNext(side)) {
                steps++;
                if (!map.leavesCrossing(side)
                        && map.tail(side) != map.graph.tail(dart)
                        && neighbourOf[map.graph.vertices.check(map.tail(side))] == map.graph.head(dart)) {
                    score++;
                }
            }
            if (score > most) {
                most = score;
                best = corner;
            }
            corner = map.next(corner);
        } while (corner != first);
        return best;
    }

    private void offer(long cost, int entry, int parent, int crossings, int victim) {
        parents.add(parent);
        spent.add(crossings);
        victims.add(victim);
        long key = (Math.min(cost, MAX_COST) << COST_SHIFT)
                | ((long) random.nextInt(1 << RANDOM_BITS) << Integer.SIZE)
                | entries.add(entry);
        heap.add(key);
    }
}
