package penumbra.internal.io.imports.drawings;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateList;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.LineStringExtracter;
import org.locationtech.jts.index.strtree.STRtree;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import penumbra.internal.io.imports.polygons.Faces;
import penumbra.internal.io.imports.polygons.ValidPolygons;
import penumbra.internal.io.imports.shapes.FileShape;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;

/** The areas that DXF paints other than by its plain outlines: wide polylines, hatch styles and clipped blocks. */
final class DxfAreas {
    private static final BufferParameters MITRED =
            new BufferParameters(16, BufferParameters.CAP_FLAT, BufferParameters.JOIN_MITRE, 4);

    private DxfAreas() {}

    /** The band that a polyline with a width covers, in the polyline's own plane; empty if it has no width. */
    static Geometry band(DxfRecord polyline, ValidPolygons repair) {
        List<DxfRecord> vertices = DxfCurves.vertices(polyline);
        boolean light = polyline.type().equals("LWPOLYLINE");
        double usualStart = polyline.number(light ? 43 : 40, 0);
        double usualEnd = polyline.number(light ? 43 : 41, usualStart);
        int count = vertices.size() - (polyline.hasFlag(1) ? 0 : 1);
        if (usualStart <= 0
                && usualEnd <= 0
                && vertices.stream().allMatch(v -> v.number(40, 0) + v.number(41, 0) <= 0)) {
            return Shapes.FACTORY.createPolygon();
        }
        List<Geometry> parts = new ArrayList<>();
        CoordinateList run = new CoordinateList();
        double runWidth = 0;
        for (int i = 0; i < count; i++) {
            DxfRecord vertex = vertices.get(i);
            boolean own = vertex.number(40, 0) + vertex.number(41, 0) > 0;
            double start = own ? vertex.number(40, 0) : usualStart;
            double end = own ? vertex.number(41, start) : usualEnd;
            Coordinate[] edge = DxfCurves.edge(vertex, vertices.get((i + 1) % vertices.size()));
            if (start != end || start != runWidth) {
                parts.add(even(run, runWidth));
                run = new CoordinateList();
                runWidth = start;
            }
            if (start == end) {
                run.add(edge, false);
            } else if (edge.length > 1) {
                parts.add(repair.valid(tapered(edge, start, end)));
            }
        }
        parts.add(even(run, runWidth));
        parts.removeIf(Geometry::isEmpty);
        return parts.isEmpty() ? Shapes.FACTORY.createPolygon() : repair.union(parts);
    }

    private static Geometry even(CoordinateList line, double width) {
        return line.size() < 2 || width <= 0
                ? Shapes.FACTORY.createPolygon()
                : ValidPolygons.overlay(() -> BufferOp.bufferOp(
                        Shapes.FACTORY.createLineString(line.toCoordinateArray()), width / 2, MITRED));
    }

    private static Geometry tapered(Coordinate[] line, double start, double end) {
        Deque<Vec> corners = new ArrayDeque<>();
        int last = line.length - 1;
        for (int i = 0; i <= last; i++) {
            Vec along = Vec.of(line[Math.min(last, i + 1)]).minus(Vec.of(line[Math.max(0, i - 1)]));
            Vec side = along.unit().left().times((start + (end - start) * i / last) / 2);
            corners.addFirst(Vec.of(line[i]).plus(side));
            corners.addLast(Vec.of(line[i]).minus(side));
        }
        return Shapes.polygon(List.copyOf(corners));
    }

    /** A hatch's style 1 ignores the islands within islands, and style 2 ignores all islands. */
    static List<Coordinate[]> hatched(List<Coordinate[]> rings, int style) {
        if (style != 1 && style != 2) {
            return rings;
        }
        List<Polygon> areas = rings.stream().map(Shapes.FACTORY::createPolygon).toList();
        STRtree index = new STRtree();
        areas.forEach(area -> index.insert(area.getEnvelopeInternal(), area));
        return areas.stream()
                .filter(area -> depth(area, index) <= 2 - style)
                .map(Polygon::getCoordinates)
                .toList();
    }

    private static long depth(Polygon ring, STRtree all) {
        Point inside = ring.getInteriorPoint();
        List<?> near = all.query(inside.getEnvelopeInternal());
        return near.stream()
                .map(Polygon.class::cast)
                .filter(other -> other.getArea() > ring.getArea()
                        && other.getEnvelopeInternal().covers(ring.getEnvelopeInternal())
                        && SimplePointInAreaLocator.isContained(inside.getCoordinate(), other))
                .count();
    }

    /** The part of a shape that lies within a boundary, or null. A cut outline is no longer closed. */
    static @Nullable FileShape clipped(FileShape whole, Geometry boundary, ValidPolygons repair) {
        if (boundary.covers(whole.shape().getEnvelope())) {
            return whole;
        }
        boolean area = whole.closed() && whole.paint().filled();
        Geometry shape = area && whole.inside() != FileShape.Inside.GIVEN
                ? repair.fill(Shapes.outlines(whole.shape()), true)
                : whole.shape();
        Geometry cut = ValidPolygons.overlay(() -> OverlayNGRobust.overlay(shape, boundary, OverlayNG.INTERSECTION));
        Geometry kept = area ? Faces.multi(Faces.polygons(cut)) : LineStringExtracter.getGeometry(cut);
        FileShape.Inside inside = area ? FileShape.Inside.GIVEN : FileShape.Inside.NONE;
        return kept.isEmpty() ? null : new FileShape(kept, inside, null, whole.curved(), whole.paint(), whole.labels());
    }
}
