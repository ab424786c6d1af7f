package org.twobend.verify.geometry;

import java.util.ArrayList;
import java.util.List;
import org.checkerframework.checker.index.qual.IndexFor;
import org.checkerframework.checker.index.qual.SameLen;
import org.checkerframework.checker.nullness.qual.MonotonicNonNull;
import org.twobend.verify.claim.Rejection;
import org.twobend.verify.exact.Frame;
import org.twobend.verify.exact.Point;
import org.twobend.verify.exact.Points;
import org.twobend.verify.format.Certificate;
import org.twobend.verify.index.Buckets;
import org.twobend.verify.index.Range;

/**
 * The polylines of a certificate, in the checker's {@link Frame}. A <i>point</i> is a vertex or a bend. Segments are
 * numbered edge by edge, and run from their <i>start</i> to their <i>end</i> as the edge does from source to target.
 *
 * <p>A drawing exists only if the claim {@code slopes} holds, where it is made, and no segment has length zero.
 */
public final class Drawing {
    public final Graph graph;
    public final Frame frame;
    public final Slopes slopes;
    public final Points points;
    public final Range segments;
    /** The number of crossings that an edge may have. */
    public final int k;

    private final @IndexFor("this.points") int @SameLen("this.graph.vertices") [] pointOf;
    private final @IndexFor("this.segments") int @SameLen("this.graph.edges") [] firstSegment;
    private final @IndexFor("this.segments") int @SameLen("this.graph.edges") [] lastSegment;
    private final @IndexFor("this.graph.edges") int @SameLen("this.segments") [] edgeOf;
    private final @IndexFor("this.points") int @SameLen("this.segments") [] start;
    private final @IndexFor("this.points") int @SameLen("this.segments") [] end;
    private final @IndexFor("this.slopes.ports") int @SameLen("this.segments") [] port;
    private final @IndexFor("this.slopes.ports") int @SameLen("this.graph.darts") [] portAtTail;
    private @IndexFor("this.graph.darts") int @MonotonicNonNull @SameLen("this.graph.vertices") [][] rotations;

    /** The gate. The drawing is turned so that {@code horizontal} points right. */
    public Drawing(Certificate certificate, Graph ofCertificate, Point horizontal) {
        Certificate.Polylines polylines = certificate.polylines();
        graph = ofCertificate;
        k = certificate.claims().k();
        frame = polylines.frame(horizontal);
        slopes = SlopesClaim.checkSet(certificate.claims().slopes.orElseGet(() -> DrawnSlopes.of(certificate)), frame);
        points = frame.turn(polylines.points());
        segments = new Range(graph.edges.size() + polylines.bendCount());

        pointOf = graph.vertices.table(points, vertex -> polylines.firstVertex() + vertex);
        firstSegment = graph.edges.blankTable(segments);
        lastSegment = graph.edges.blankTable(segments);
        edgeOf = segments.blankTable(graph.edges);
        start = segments.blankTable(points);
        end = segments.blankTable(points);
        port = segments.blankTable(slopes.ports);
        portAtTail = graph.darts.blankTable(slopes.ports);
        splitEdgesIntoSegments(polylines);
        findPorts();
        findPortsAtTails();
    }

    private void splitEdgesIntoSegments(Certificate.Polylines polylines) {
        int nextSegment = 0;
        int nextBend = polylines.firstBend();
        for (int edge = 0; edge < graph.edges.size(); edge++) {
            firstSegment[edge] = segments.admit(nextSegment);
            nextSegment += polylines.bendCounts().get(edge);
            lastSegment[edge] = segments.admit(nextSegment);
            nextSegment++;

            int point = pointOf[graph.source(edge)];
            for (int segment = firstSegment[edge]; segment <= lastSegment[edge]; segment++) {
                edgeOf[segment] = edge;
                start[segment] = point;
                point = segment == lastSegment[edge] ? pointOf[graph.target(edge)] : points.admit(nextBend++);
                end[segment] = point;
            }
        }
    }

    private void findPorts() {
        for (int segment = 0; segment < segments.size(); segment++) {
            // A segment of length zero has no slope.
            if (points.compare(start[segment], end[segment]) == 0) {
                throw PlanarityClaim.pointsCoincide(this, start[segment], end[segment]);
            }
            port[segment] = SlopesClaim.checkSegment(this, slopes, segment);
        }
    }

    private void findPortsAtTails() {
        for (int edge = 0; edge < graph.edges.size(); edge++) {
            int forward = graph.forward(edge);
            portAtTail[forward] = port(firstSegment[edge]);
            portAtTail[graph.twin(forward)] = backwardPort(lastSegment[edge]);
        }
    }

    public @IndexFor("this.points") int pointOf(@IndexFor("this.graph.vertices") int vertex) {
        return pointOf[vertex];
    }

    public @IndexFor("this.segments") int firstSegment(@IndexFor("this.graph.edges") int edge) {
        return firstSegment[edge];
    }

    public @IndexFor("this.segments") int lastSegment(@IndexFor("this.graph.edges") int edge) {
        return lastSegment[edge];
    }

    public int bends(@IndexFor("this.graph.edges") int edge) {
        return lastSegment[edge] - firstSegment[edge];
    }

    public @IndexFor("this.graph.edges") int edgeOf(@IndexFor("this.segments") int segment) {
        return edgeOf[segment];
    }

    public @IndexFor("this.points") int start(@IndexFor("this.segments") int segment) {
        return start[segment];
    }

    public @IndexFor("this.points") int end(@IndexFor("this.segments") int segment) {
        return end[segment];
    }

    /** The port by which a segment leaves its start. */
    public @IndexFor("this.slopes.ports") int port(@IndexFor("this.segments") int segment) {
        return port[segment];
    }

    /** The port by which a segment, walked backwards, leaves its end. */
    public @IndexFor("this.slopes.ports") int backwardPort(@IndexFor("this.segments") int segment) {
        return slopes.opposite(port[segment]);
    }

    /** The port by which a dart leaves its tail. */
    public @IndexFor("this.slopes.ports") int portAtTail(@IndexFor("this.graph.darts") int dart) {
        return portAtTail[dart];
    }

    /** The darts that leave a vertex, by their ports there. Not to be changed. */
    public @IndexFor("this.graph.darts") int[] rotation(@IndexFor("this.graph.vertices") int vertex) {
        if (rotations == null) rotations = sortDartsByPorts();
        return rotations[vertex];
    }

    private @IndexFor("this.graph.darts") int @SameLen("this.graph.vertices") [][] sortDartsByPorts() {
        return graph.groupByTails(Buckets.sort(graph.darts, graph.darts.ascending(), slopes.ports, portAtTail));
    }

    /** Whether the sweep meets the start of a segment before its end. */
    public boolean runsWithSweep(@IndexFor("this.segments") int segment) {
        return slopes.runsWithSweep(port[segment]);
    }

    /** The end of a segment that the sweep meets first. If it is horizontal, that is the left one. */
    public @IndexFor("this.points") int lower(@IndexFor("this.segments") int segment) {
        return runsWithSweep(segment) ? start[segment] : end[segment];
    }

    public @IndexFor("this.points") int upper(@IndexFor("this.segments") int segment) {
        return runsWithSweep(segment) ? end[segment] : start[segment];
    }

    /** The port by which a segment leaves its lower end. It grows with the angle. */
    public @IndexFor("this.slopes.ports") int slope(@IndexFor("this.segments") int segment) {
        return runsWithSweep(segment) ? port(segment) : backwardPort(segment);
    }

    /** For each {@link #slope}, how many segments have it. */
    int @SameLen("this.slopes.ports") [] usesOfSlopes() {
        int[] uses = new int[slopes.ports.size()];
        for (int segment = 0; segment < segments.size(); segment++) uses[slope(segment)]++;
        return uses;
    }

    /** A direction for each slope that a segment has. */
    public List<Point> usedSlopes() {
        var uses = usesOfSlopes();
        List<Point> used = new ArrayList<>();
        for (int slope = 0; slope < slopes.ports.size(); slope++) {
            if (uses[slope] > 0) used.add(slopes.direction(slope));
        }
        return used;
    }

    /** A message names a segment by its edge. */
    public String segmentName(@IndexFor("this.segments") int segment) {
        return graph.edgeName(edgeOf[segment]);
    }

    public String vertexNameAndPlace(@IndexFor("this.graph.vertices") int vertex) {
        return graph.vertexName(vertex) + " at " + frame.show(points.get(pointOf[vertex]));
    }

    /** Takes linear time, so it is for rejections only. */
    String pointName(@IndexFor("this.points") int point) {
        for (int vertex = 0; vertex < graph.vertices.size(); vertex++) {
            if (pointOf[vertex] == point) return graph.vertexName(vertex);
        }
        for (int segment = 0; segment < segments.size(); segment++) {
            if (end[segment] == point) return "a bend of " + segmentName(segment);
        }
        throw new IllegalStateException("point " + point + " is neither a vertex nor a bend");
    }

    /** Marks the edge of a point that is a bend, in linear time. */
    Rejection markEdgeOf(@IndexFor("this.points") int point, Rejection rejection) {
        for (int segment = 0; segment < segments.size(); segment++) {
            boolean endsInBend = segment != lastSegment[edgeOf[segment]];
            if (endsInBend && end[segment] == point) return rejection.onEdge(edgeOf[segment]);
        }
        return rejection;
    }
}
