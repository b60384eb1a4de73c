package penumbra.internal.io.imports.plan;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/**
 * One straight stretch of a plan's line work, or of a line that is added to close it.
 *
 * @param owner the index of the shape that draws it, or −1
 * @param curved whether it stands for a bit of a curve
 * @param gap the width of the whole gap that it closes, or 0
 */
public record PlanEdge(Segment segment, Kind kind, int owner, boolean curved, double gap) {
    /** Where edges coincide, the earliest kind counts. */
    public enum Kind {
        /** A line on a layer of walls. */
        WALL,
        /** A line of a door or a window. */
        DOOR,
        /** Any other line that blocks. */
        LINE,
        /** The edge of a tile or a painted floor, which can be stepped over. */
        JOINT,
        /** Closes the gap at a line's loose end. */
        END_GAP,
        /** Closes the gap at the end of a wall that has two sides, or at a door's leaf. */
        JAMB_GAP,
        /** The convex hull, which makes cells of the open places between the walls. */
        HULL;

        public boolean blocks() {
            return compareTo(LINE) <= 0;
        }

        boolean isGap() {
            return this == END_GAP || this == JAMB_GAP;
        }
    }

    double length() {
        return segment.vector().length();
    }

    /** Cuts the edges wherever they meet, so that they share only their ends. */
    static List<PlanEdge> noded(List<PlanEdge> edges) {
        Envelope box = bounds(edges);
        double far = Math.abs(box.getMaxX()) + Math.abs(box.getMaxY()) + box.getDiameter();
        SnappingNoder noder = new SnappingNoder(1e-8 * box.getDiameter() + 16 * Math.ulp(far));
        noder.computeNodes(edges.stream()
                .map(edge -> new NodedSegmentString(edge.coordinates(), edge))
                .toList());
        List<PlanEdge> parts = new ArrayList<>();
        for (Object item : noder.getNodedSubstrings()) {
            SegmentString part = (SegmentString) item;
            PlanEdge whole = (PlanEdge) part.getData();
            for (int i = 1; i < part.size(); i++) {
                Segment segment = new Segment(point(part.getCoordinate(i - 1)), point(part.getCoordinate(i)));
                if (!segment.from().equals(segment.to())) {
                    parts.add(new PlanEdge(segment, whole.kind, whole.owner, whole.curved, whole.gap));
                }
            }
        }
        return parts;
    }

    /** Adding zero turns −0 into 0, so that equal points are equal keys. */
    private static Vec point(Coordinate at) {
        return new Vec(at.x + 0.0, at.y + 0.0);
    }

    /** One edge of each set that coincides: the first of the earliest kind. */
    static List<PlanEdge> distinct(List<PlanEdge> noded) {
        Map<Segment, PlanEdge> best = new LinkedHashMap<>();
        for (PlanEdge edge : noded) {
            Segment back = new Segment(edge.segment.to(), edge.segment.from());
            best.merge(
                    best.containsKey(back) ? back : edge.segment, edge, (a, b) -> b.kind.compareTo(a.kind) < 0 ? b : a);
        }
        return List.copyOf(best.values());
    }

    static Envelope bounds(List<PlanEdge> edges) {
        Envelope box = new Envelope();
        edges.forEach(edge -> box.expandToInclude(edge.box()));
        return box;
    }

    static Geometry hull(List<PlanEdge> edges) {
        return new ConvexHull(
                        edges.stream()
                                .flatMap(edge -> Stream.of(edge.coordinates()))
                                .toArray(Coordinate[]::new),
                        Shapes.FACTORY)
                .getConvexHull();
    }

    Envelope box() {
        return new Envelope(
                segment.from().x(),
                segment.to().x(),
                segment.from().y(),
                segment.to().y());
    }

    public Coordinate[] coordinates() {
        return new Coordinate[] {segment.from().coordinate(), segment.to().coordinate()};
    }
}
