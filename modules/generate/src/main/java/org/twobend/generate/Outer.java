package org.twobend.generate;

import static org.twobend.graph.Topology.NONE;
import static org.twobend.graph.collect.Darts.twin;

import org.twobend.graph.collect.Ints;

/**
 * Biconnected outer 1-plane graphs: one face has all vertices. Again and again an edge of that face is subdivided, or gets
 * a triangle or a crossed quadrangle glued onto it.
 */
final class Outer {
    private final PlanarizationMap map;
    private final Dice dice;

    /** The uncrossed darts with the outer face on their left. */
    private final Ints rim = new Ints();

    // How often a step glues, how often that is a quadrangle, and how often an edge that is not needed goes.
    private final double gluing;
    private final double crossing;
    private final double thinning;

    Outer(PlanarizationMap map, Dice dice) {
        this.map = map;
        this.dice = dice;
        gluing = 0.5 + dice.share() / 2;
        crossing = 0.2 + 0.8 * dice.share();
        thinning = dice.coin() ? 0 : dice.share() / 2;
    }

    void grow(int vertices) {
        int goal = map.realCount() + vertices;
        boolean crossed = vertices >= 4 && map.maxDegree() >= 3 && dice.chance(crossing);
        Ints inside = Shapes.cycle(map, crossed ? 4 : 3);
        addToRim(inside, crossed);
        while (map.realCount() < goal) {
            step(takeFromRim(), goal - map.realCount());
        }
    }

    private int takeFromRim() {
        int index = dice.below(rim.size());
        int dart = rim.get(index);
        rim.set(index, rim.last());
        rim.pop();
        return dart;
    }

    private void step(int dart, int room) {
        int ports = map.maxDegree() - map.fullest(dart, 2);
        if (ports < 1 || !dice.chance(gluing)) {
            rim.add(dart);
            rim.add(map.subdivide(dart));
            return;
        }
        boolean crossed = room >= 2 && dice.chance(crossing);
        Shapes.star(map, dart, 2, 1);
        Ints sides = Ints.of(map.faceNext(dart), map.alongFace(dart, 2));
        if (crossed) {
            sides.add(map.subdivide(sides.get(0)));
        }
        addToRim(sides, crossed);
        if ((crossed && ports == 1) || dice.chance(thinning)) {
            map.detachEdge(dart);
        }
    }

    /** Takes the outer sides of a new face. A crossed quadrangle stays biconnected without one of them. */
    private void addToRim(Ints sides, boolean crossed) {
        if (crossed) {
            Shapes.crossDiagonals(map, sides.get(0));
        }
        int dropped = crossed && dice.chance(thinning) ? dice.pick(sides) : NONE;
        for (int index = 0; index < sides.size(); index++) {
            if (sides.get(index) == dropped) {
                map.detachEdge(dropped);
            } else {
                rim.add(twin(sides.get(index)));
            }
        }
    }
}
