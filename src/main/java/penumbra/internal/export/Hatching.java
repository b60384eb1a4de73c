package penumbra.internal.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** Hatch lines inside an area, by the nonzero rule. They are anchored to the page, so adjacent areas line up. */
final class Hatching {
    /** Every pattern shows at least two lines in a legend's swatch of 9 by 9 points. */
    private static final List<List<Ruling>> PATTERNS = List.of(
            List.of(new Ruling(45, 3)),
            List.of(new Ruling(135, 3)),
            List.of(new Ruling(0, 3)),
            List.of(new Ruling(90, 3)),
            List.of(new Ruling(45, 4), new Ruling(135, 4)),
            List.of(new Ruling(0, 4), new Ruling(90, 4)),
            List.of(new Ruling(68, 1.8)),
            List.of(new Ruling(158, 1.8)));

    /** Shorter strokes are dropped, and shorter gaps are bridged. */
    private static final double SPECK = 0.02;

    private Hatching() {}

    /** Patterns count from 1, and repeat after the last. */
    static List<Polyline> lines(List<Polyline> area, int pattern) {
        List<Polyline> lines = new ArrayList<>();
        for (Ruling ruling : PATTERNS.get((pattern - 1) % PATTERNS.size())) {
            addStrokes(ruling, crossings(ruling, area), lines);
        }
        return lines;
    }

    private static List<Crossing> crossings(Ruling ruling, List<Polyline> area) {
        List<Crossing> crossings = new ArrayList<>();
        for (Polyline ring : area) {
            for (int i = 0, previous = ring.size() - 1; i < ring.size(); previous = i++) {
                double from = ruling.across(ring.x(previous), ring.y(previous));
                double to = ruling.across(ring.x(i), ring.y(i));
                double start = ruling.along(ring.x(previous), ring.y(previous));
                double end = ruling.along(ring.x(i), ring.y(i));
                for (int line = (int) Math.ceil(Math.min(from, to)); line < Math.max(from, to); line++) {
                    double along = start + (end - start) * (line - from) / (to - from);
                    crossings.add(new Crossing(line, along, from < to ? 1 : -1));
                }
            }
        }
        crossings.sort(Comparator.comparingInt(Crossing::line).thenComparingDouble(Crossing::along));
        return crossings;
    }

    private static void addStrokes(Ruling ruling, List<Crossing> crossings, List<Polyline> lines) {
        int winding = 0;
        int first = 0;
        for (int i = 0; i < crossings.size(); i++) {
            Crossing here = crossings.get(i);
            winding += here.winding;
            boolean bridged = i + 1 < crossings.size()
                    && crossings.get(i + 1).line == here.line
                    && crossings.get(i + 1).along - here.along < SPECK;
            if (winding == 0 && !bridged) {
                double start = crossings.get(first).along;
                if (here.along - start >= SPECK) {
                    lines.add(ruling.stroke(here.line, start, here.along));
                }
                first = i + 1;
            }
        }
    }

    private record Crossing(int line, double along, int winding) {}

    /** Parallel lines in the direction (dx, dy); line k is at the distance (k + ½) · spacing from the origin. */
    private record Ruling(double dx, double dy, double spacing) {
        /** The angle is counterclockwise on the page, whose y points down. */
        Ruling(double degrees, double spacing) {
            this(StrictMath.cos(Math.toRadians(degrees)), -StrictMath.sin(Math.toRadians(degrees)), spacing);
        }

        double along(double x, double y) {
            return x * dx + y * dy;
        }

        /** Equal to k on line k. */
        double across(double x, double y) {
            return (y * dx - x * dy) / spacing - 0.5;
        }

        Polyline stroke(int line, double from, double to) {
            double x = -dy * (line + 0.5) * spacing;
            double y = dx * (line + 0.5) * spacing;
            return Polyline.open(x + from * dx, y + from * dy, x + to * dx, y + to * dy);
        }
    }

    /** What is left of a stroke outside a box. */
    static List<Polyline> outside(Polyline stroke, Box box) {
        Vec from = new Vec(stroke.x(0), stroke.y(0));
        Vec to = new Vec(stroke.x(1), stroke.y(1));
        Vec way = to.minus(from);
        double left = (box.minX() - from.x()) / way.x();
        double right = (box.maxX() - from.x()) / way.x();
        double top = (box.minY() - from.y()) / way.y();
        double bottom = (box.maxY() - from.y()) / way.y();
        double enters = Math.max(0, Math.max(Math.min(left, right), Math.min(top, bottom)));
        double leaves = Math.min(1, Math.min(Math.max(left, right), Math.max(top, bottom)));
        return enters < leaves
                ? Stream.of(List.of(from, from.towards(to, enters)), List.of(from.towards(to, leaves), to))
                        .filter(ends -> ends.get(0).distance(ends.get(1)) >= SPECK)
                        .map(ends -> Polyline.of(ends, false))
                        .toList()
                : List.of(stroke);
    }
}
