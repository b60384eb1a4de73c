package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.math.Vector3D;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.report.ImportReport.Event;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** The outlines of DXF's entities, each in its own plane. */
final class DxfCurves {
    /** The codes that end a hatch's last boundary: its style, and the count of its seed points. */
    private static final Set<Integer> AFTER_BOUNDARIES = Set.of(75, 98);

    private final PathBuilder pen = new PathBuilder();
    private final ImportReport report;

    /** Whether the next curve goes on from the last, as the edges of a hatch's boundary do. */
    private boolean joined;

    private DxfCurves(ImportReport report) {
        this.report = report;
    }

    /** Null for an entity that has no outline. */
    static @Nullable PathBuilder outline(DxfRecord e, ImportReport report) {
        DxfCurves curves = new DxfCurves(report);
        switch (e.type()) {
            case "LINE", "3DLINE" -> curves.polygon(List.of(e.point(10), e.point(11)), false);
            case "LWPOLYLINE", "POLYLINE" -> curves.polyline(vertices(e), e.hasFlag(1));
            case "CIRCLE" -> curves.arc(e.point(10), new Vec(e.number(40, 0), 0), 1, 0, 360);
            case "ARC" -> curves.arc(e.point(10), new Vec(e.number(40, 0), 0), 1, e.number(50, 0), e.number(51, 360));
            case "ELLIPSE" ->
                curves.arc(
                        e.point(10),
                        e.point(11),
                        minorAxis(e),
                        Math.toDegrees(e.number(41, 0)),
                        Math.toDegrees(e.number(42, 2 * Math.PI)));
            case "SPLINE" -> curves.spline(e, (int) e.number(71, 3), e.numbers(41), e.hasFlag(1));
            case "SOLID", "TRACE" ->
                curves.polygon(
                        List.of(e.point(10), e.point(11), e.point(e.text(13).isEmpty() ? 12 : 13), e.point(12)), true);
            case "3DFACE" ->
                curves.polygon(
                        List.of(
                                e.point(10),
                                e.point(11),
                                e.point(12),
                                e.point(e.text(13).isEmpty() ? 12 : 13)),
                        true);
            case "MLINE" -> curves.multiline(e);
            case "HATCH", "MPOLYGON" -> e.before(AFTER_BOUNDARIES).parts(92).forEach(curves::boundary);
            default -> {
                return null;
            }
        }
        return curves.pen;
    }

    /** The flag 16 marks the frame of a smoothed polyline, which is not drawn. */
    static List<DxfRecord> vertices(DxfRecord polyline) {
        return polyline.type().equals("LWPOLYLINE")
                ? polyline.parts(10)
                : polyline.vertices.stream()
                        .filter(vertex -> !vertex.hasFlag(16))
                        .toList();
    }

    /** The points along one edge of a polyline; none if it has no length. */
    static Coordinate[] edge(DxfRecord from, DxfRecord to) {
        DxfCurves curves = new DxfCurves(new ImportReport());
        curves.polyline(List.of(from, to), false);
        return curves.pen.flatten(new AffineTransform(), false).lines().stream()
                .findFirst()
                .orElse(new Coordinate[0]);
    }

    /** An ellipse's second axis is the ratio times the normal crossed with its first, here as seen from above. */
    private static Vec minorAxis(DxfRecord e) {
        Vector3D normal = new Vector3D(e.number(210, 0), e.number(220, 0), e.number(230, 1));
        Vector3D n = normal.length() == 0 ? new Vector3D(0, 0, 1) : normal.normalize();
        Vec major = e.point(11);
        double rise = e.number(31, 0);
        return new Vec(n.getY() * rise - n.getZ() * major.y(), n.getZ() * major.x() - n.getX() * rise)
                .times(e.number(40, 1));
    }

    private void start(Vec at) {
        if (joined) {
            pen.lineTo(at);
        } else {
            pen.moveTo(at);
        }
    }

    private void polygon(List<Vec> points, boolean closed) {
        points.stream().limit(1).forEach(this::start);
        points.stream().skip(1).forEach(pen::lineTo);
        if (closed) {
            pen.close();
        }
    }

    /** A vertex's bulge is the tangent of a quarter of the angle through which the edge after it turns. */
    private void polyline(List<DxfRecord> vertices, boolean closed) {
        int n = vertices.size();
        if (n > 0) {
            pen.moveTo(vertices.get(0).point(10));
        }
        for (int i = 0; i < (closed ? n : n - 1); i++) {
            double bulge = vertices.get(i).number(42, 0);
            Vec to = vertices.get((i + 1) % n).point(10);
            double radius = pen.position().distance(to) * (1 + bulge * bulge) / (4 * Math.abs(bulge));
            if (Math.abs(bulge) < 1e-6) {
                pen.lineTo(to);
            } else {
                SvgPath.arc(pen, new Vec(radius, radius), 0, Math.abs(bulge) > 1, bulge > 0, to);
            }
        }
    }

    /** From one angle in degrees up to another, on the ellipse whose second axis is the first turned left, times the ratio. */
    private void arc(Vec center, Vec axis, double ratio, double from, double to) {
        arc(center, axis, axis.left().times(ratio), from, to);
    }

    private void arc(Vec center, Vec axis, Vec other, double from, double to) {
        if (axis.length() + other.length() == 0) {
            return;
        }
        AffineTransform ellipse = new AffineTransform(axis.x(), axis.y(), other.x(), other.y(), center.x(), center.y());
        double sweep = ((to - from) % 360 + 360) % 360;
        boolean whole = Math.min(sweep, 360 - sweep) < 1e-3 && Math.abs(to - from) > 1;
        if (whole && !joined) {
            pen.ellipse(ellipse);
        } else {
            start(onEllipse(ellipse, from));
            pen.arcTo(ellipse, Math.toRadians(from), Math.toRadians(whole ? 360 : sweep), onEllipse(ellipse, to));
        }
    }

    private static Vec onEllipse(AffineTransform ellipse, double degrees) {
        return PathBuilder.map(ellipse, PathBuilder.map(PathBuilder.rotation(degrees), new Vec(1, 0)));
    }

    private void spline(DxfRecord e, int degree, double[] weights, boolean closed) {
        List<Vec> controls = e.points(10);
        if (!controls.isEmpty()) {
            Nurbs curve = new Nurbs(degree, controls, e.numbers(40), weights);
            start(curve.start());
            curve.draw(pen);
            return;
        }
        List<Vec> points = new ArrayList<>(e.points(11));
        if (points.size() >= 2) {
            report.add(Event.FITTED);
            if (closed) {
                points.add(points.get(0));
            }
            start(points.get(0));
            Splines.cardinal(pen, points, 0.5);
        }
    }

    /** Parallel lines, as walls are drawn. At each vertex, each line has its offset along the mitre. */
    private void multiline(DxfRecord e) {
        List<DxfRecord> vertices = e.parts(11);
        List<List<DxfRecord>> elements =
                vertices.stream().map(vertex -> vertex.parts(74)).toList();
        int count = vertices.size();
        int segments = ((int) e.number(71, 0) & 2) != 0 ? count : count - 1;
        for (int line = 0; line < elements.stream().mapToInt(List::size).min().orElse(0); line++) {
            for (int i = 0; i < segments; i++) {
                DxfRecord element = elements.get(i).get(line);
                int next = (i + 1) % count;
                Vec from = onMitre(vertices.get(i), element);
                if (i == 0) {
                    pen.moveTo(from);
                }
                withCuts(
                        new Segment(
                                from,
                                onMitre(vertices.get(next), elements.get(next).get(line))),
                        element.numbers(41));
            }
        }
    }

    private static Vec onMitre(DxfRecord vertex, DxfRecord element) {
        return vertex.point(11).plus(vertex.point(13).times(element.number(41, 0)));
    }

    /** After the offset come the distance to the line's start, and from there those at which it stops and starts again. */
    private void withCuts(Segment whole, double[] parameters) {
        double length = whole.vector().length();
        double start = parameters.length > 1 ? parameters[1] : 0;
        for (int i = 1; length > 0 && i < Math.max(2, parameters.length); i += 2) {
            double from = (i == 1 ? start : start + parameters[i]) / length;
            double to = i + 1 < parameters.length ? (start + parameters[i + 1]) / length : 1;
            if (from < Math.min(1, to)) {
                Vec first = whole.from().towards(whole.to(), from);
                if (!first.equals(pen.position())) {
                    pen.moveTo(first);
                }
                pen.lineTo(to >= 1 ? whole.to() : whole.from().towards(whole.to(), to));
            }
        }
    }

    /** One ring of a hatch: a polyline, or edges of four kinds. A clockwise arc has its angles mirrored. */
    private void boundary(DxfRecord ring) {
        joined = false;
        if (((int) ring.number(92, 0) & 2) != 0) {
            polyline(ring.parts(10), true);
            return;
        }
        for (DxfRecord edge : ring.parts(72)) {
            double turn = edge.number(73, 1) == 0 ? -1 : 1;
            switch ((int) edge.number(72, 0)) {
                case 1 -> polygon(List.of(edge.point(10), edge.point(11)), false);
                case 2 ->
                    arc(edge.point(10), new Vec(edge.number(40, 0), 0), turn, edge.number(50, 0), edge.number(51, 360));
                case 3 -> {
                    double ratio = edge.number(40, 1);
                    arc(
                            edge.point(10),
                            edge.point(11),
                            turn * ratio,
                            parameter(edge.number(50, 0), ratio),
                            parameter(edge.number(51, 360), ratio));
                }
                default -> spline(edge, (int) edge.number(94, 3), edge.numbers(42), false);
            }
            joined = true;
        }
    }

    /** The angle on the unit circle that an ellipse maps to the true angle given, in the same turn. */
    private static double parameter(double degrees, double ratio) {
        Vec way = Vec.polar(Math.toRadians(degrees));
        return degrees + Math.IEEEremainder(Math.toDegrees(new Vec(way.x() * ratio, way.y()).angle()) - degrees, 360);
    }
}
