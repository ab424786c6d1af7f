package org.twobend.measure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.twobend.graph.Drawing;
import org.twobend.graph.Graph;
import org.twobend.graph.Point;

class MeasureTest {
    private static final BigInteger HUGE = BigInteger.ONE.shiftLeft(20_000);

    private static Drawing straight(Graph graph, Point... points) {
        Drawing.Builder builder = new Drawing.Builder(graph);
        for (Point point : points) {
            builder.add(point);
        }
        for (int edge = 0; edge < graph.edgeCount(); edge++) {
            builder.startEdge();
        }
        return builder.build();
    }

    @Test
    void aRightTriangleIsMeasuredByItsAltitude() {
        Measure measure =
                Measure.of(straight(Graph.of(3, 0, 1, 1, 2, 2, 0), Point.of(0, 0), Point.of(4, 0), Point.of(0, 3)));
        assertEquals(2.4, measure.unit().doubleValue(), 1e-15);
        assertEquals("area 2.08, spread 1.67, 0 bends an edge", measure.toString());
    }

    @Test
    void drawingsWithNoPointOffASegmentHaveAMeasure() {
        assertEquals(
                "area 0, spread 0, 0 bends an edge",
                Measure.of(straight(Graph.of(0))).toString());
        assertEquals(
                "area 0, spread 0, 0 bends an edge",
                Measure.of(straight(Graph.of(1), Point.of(5, 5))).toString());
        for (Graph graph : new Graph[] {Graph.of(2), Graph.of(2, 0, 1)}) {
            assertEquals(
                    5,
                    Measure.of(straight(graph, Point.of(0, 0), Point.of(3, 4)))
                            .unit()
                            .doubleValue());
        }
    }

    @Test
    void findsASmallGapInTheMiddleOfAHugeSegment() {
        for (BigInteger size : new BigInteger[] {HUGE, BigInteger.ONE.shiftLeft(59)}) {
            Point far = new Point(size.shiftLeft(1), size.shiftLeft(1));
            Point near = new Point(size.add(BigInteger.TWO), size);
            Measure measure = Measure.of(straight(Graph.of(3, 0, 1), Point.of(0, 0), far, near));
            assertEquals(Math.sqrt(2), measure.unit().doubleValue(), 1e-14);
            assertEquals(size.equals(HUGE) ? "5.63E+6020" : "8.15E+17", Measure.brief(measure.spread()));
        }
    }

    @Test
    void differencesMayOverflowAWord() {
        long most = Long.MAX_VALUE;
        Drawing drawing = straight(Graph.of(3, 0, 1), Point.of(-most, -most), Point.of(most, most), Point.of(0, 2));
        assertEquals(Math.sqrt(2), Measure.of(drawing).unit().doubleValue(), 1e-14);
    }

    @Test
    void agreesWithAllPairsAtEveryScale() {
        BigInteger factor = BigInteger.TEN.pow(400);
        for (int seed = 0; seed < 150; seed++) {
            Drawing small = random(seed, point -> point);
            double expected = allPairs(small);
            assertEquals(expected, Measure.of(small).unit().doubleValue(), 1e-6, "seed " + seed);
            Drawing moved = random(seed, point -> point.plus(new Point(factor, factor.negate())));
            assertEquals(expected, Measure.of(moved).unit().doubleValue(), 1e-6, "seed " + seed);
            BigInteger word = BigInteger.valueOf(999_999_999_989L);
            Drawing wide = random(
                    seed, point -> new Point(point.x().multiply(word), point.y().multiply(word)));
            assertEquals(expected, Measure.of(wide).unit().doubleValue() / word.doubleValue(), 1e-6, "seed " + seed);
            Drawing scaled = random(
                    seed,
                    point -> new Point(point.x().multiply(factor), point.y().multiply(factor)));
            BigDecimal unit = Measure.of(scaled).unit().divide(new BigDecimal(factor), MathContext.DECIMAL64);
            assertEquals(expected, unit.doubleValue(), 1e-6, "seed " + seed);
        }
    }

    @Test
    void agreesWithAllPairsOnLatticesOfUnequalSides() {
        for (int seed = 0; seed < 300; seed++) {
            Point cell = Point.of(1 + seed % 5, 1 + seed % 7);
            Drawing drawing = random(
                    seed,
                    point -> new Point(point.x().multiply(cell.x()), point.y().multiply(cell.y()))
                            .plus(Point.of(3, -8)));
            assertEquals(allPairs(drawing), Measure.of(drawing).unit().doubleValue(), 1e-6, "seed " + seed);
        }
    }

    @Test
    void noPointOfALatticeIsNearerToASegmentThanTheLatticeSays() {
        Lattice lattice = new Lattice(2, 6);
        for (int across = -4; across <= 4; across++) {
            for (int up = -4; up <= 4; up++) {
                double least = Double.POSITIVE_INFINITY;
                for (int x = -12; x <= 12; x += 2) {
                    for (int y = -36; y <= 36; y += 6) {
                        double square = Line2D.ptSegDistSq(0, 0, 2 * across, 6 * up, x, y);
                        least = square > 1e-9 ? Math.min(least, square) : least;
                    }
                }
                assertEquals(least, lattice.leastSquare(2L * across, 6L * up), 1e-9, across + ", " + up);
            }
        }
    }

    /** Each vertex has a diagonal and a horizontal segment, and the last edge may pass one more nearly. */
    private static Drawing saw(int teeth, Point lastStep) {
        Graph.Builder graph = Graph.Builder.numbered(teeth + 2);
        for (int vertex = 0; vertex <= teeth; vertex++) {
            graph.addEdge(vertex, vertex + 1);
        }
        Drawing.Builder builder = new Drawing.Builder(graph.build());
        for (long tooth = 0; tooth <= teeth; tooth++) {
            builder.add(0, tooth);
        }
        builder.add(Point.of(0, teeth).plus(lastStep));
        for (long tooth = 0; tooth < teeth; tooth++) {
            builder.startEdge();
            builder.add(1, tooth + 1);
        }
        builder.startEdge();
        return builder.build();
    }

    @Test
    void theGuessAtALargeDrawingStandsOnlyIfNoSegmentCanBeatIt() {
        assertEquals(
                Math.sqrt(0.5), Measure.of(saw(3000, Point.of(0, 1))).unit().doubleValue(), 1e-12);
        assertEquals(
                Math.sqrt(0.1), Measure.of(saw(3000, Point.of(3, 1))).unit().doubleValue(), 1e-12);
    }

    /** A path with one bend an edge, whose short or long segments lie anywhere. */
    private static Drawing random(int seed, UnaryOperator<Point> map) {
        Random random = new Random(seed);
        int vertices = 2 + random.nextInt(150);
        int range = 4 << random.nextInt(10);
        Graph.Builder graph = Graph.Builder.numbered(vertices);
        for (int vertex = 1; vertex < vertices; vertex++) {
            graph.addEdge(vertex - 1, vertex);
        }
        Point[] walk = new Point[2 * vertices - 1];
        for (int step = 0; step < walk.length; step++) {
            Point last = step == 0 ? Point.of(0, 0) : walk[step - 1];
            long length = (long) random.nextInt(range) + range / 4;
            walk[step] = last.plus(Point.of(length * (random.nextInt(4) - 1), length * (2 - random.nextInt(5))));
        }
        Drawing.Builder builder = new Drawing.Builder(graph.build());
        for (int step = 0; step < walk.length; step += 2) {
            builder.add(map.apply(walk[step]));
        }
        for (int step = 1; step < walk.length; step += 2) {
            builder.startEdge();
            builder.add(map.apply(walk[step]));
        }
        return builder.build();
    }

    private static double allPairs(Drawing drawing) {
        double least = Double.POSITIVE_INFINITY;
        for (int edge = 0; edge < drawing.graph().edgeCount(); edge++) {
            for (int step = 0; step <= drawing.bendCount(edge); step++) {
                int a = drawing.pointAlong(edge, step);
                int b = drawing.pointAlong(edge, step + 1);
                Line2D segment = new Line2D.Double(
                        (double) drawing.wordX(a), (double) drawing.wordY(a), (double) drawing.wordX(b), (double)
                                drawing.wordY(b));
                for (int point = 0; point < drawing.pointCount(); point++) {
                    double x = (double) drawing.wordX(point);
                    double y = (double) drawing.wordY(point);
                    double distance = segment.ptSegDist(x, y);
                    least = distance > 1e-2 ? Math.min(least, distance) : least;
                    double toEnd = segment.getP1().distance(x, y);
                    least = toEnd > 0 ? Math.min(least, toEnd) : least;
                }
            }
        }
        return least;
    }
}
