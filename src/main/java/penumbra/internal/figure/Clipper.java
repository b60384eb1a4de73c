package penumbra.internal.figure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Cuts geometry of any size down to a rectangle on the page, so that no painter sees a large number. */
public record Clipper(double left, double top, double right, double bottom) {
    /** How far a chord may stray from its arc. */
    private static final double FLATNESS = 0.03;

    public boolean contains(double x, double y) {
        return x >= left && x <= right && y >= top && y <= bottom;
    }

    private int outside(double x, double y) {
        return (x < left ? 1 : 0) | (x > right ? 2 : 0) | (y < top ? 4 : 0) | (y > bottom ? 8 : 0);
    }

    /** The items that show the paths in a style: the fill is cut as an area and the outline as a line. */
    public List<Item> shape(List<Polyline> paths, Style style) {
        List<Polyline> near = new ArrayList<>(paths.size());
        boolean whole = true;
        for (Polyline path : paths) {
            int all = 15;
            int any = 0;
            for (int i = 0; i < path.size(); i++) {
                int code = outside(path.x(i), path.y(i));
                all &= code;
                any |= code;
            }
            if (all == 0 && path.size() > 1) {
                near.add(path);
                whole &= any == 0;
            }
        }
        if (whole) {
            return near.isEmpty() ? List.of() : List.of(new Item.Shape(near, style));
        }
        List<Polyline> areas = new ArrayList<>();
        List<Polyline> lines = new ArrayList<>();
        for (Polyline path : near) {
            if (style.fill() != null) {
                addArea(path, areas);
            }
            if (style.stroke() != null) {
                addLines(path, lines);
            }
        }
        List<Item> items = new ArrayList<>(2);
        if (!areas.isEmpty()) {
            items.add(new Item.Shape(areas, style.withStroke(null, 0)));
        }
        if (!lines.isEmpty()) {
            items.add(new Item.Shape(lines, style.outline()));
        }
        return items;
    }

    public List<Item> ellipse(Ellipse e, Style style) {
        if (contains(e.x() - e.halfWidth(), e.y() - e.halfHeight())
                && contains(e.x() + e.halfWidth(), e.y() + e.halfHeight())) {
            return List.of(new Item.Oval(e, style));
        }
        return shape(List.of(flattened(e)), style);
    }

    /** The ellipse as a polygon that is fine only where it comes near the rectangle. */
    public Polyline flattened(Ellipse e) {
        Points points = new Points();
        for (int i = 0; i < 8; i++) {
            addArc(e, i * Math.PI / 4, (i + 1) * Math.PI / 4, points);
        }
        return points.take(true);
    }

    private void addArc(Ellipse e, double from, double to, Points points) {
        double bulge = (e.halfWidth() + e.halfHeight()) * (to - from) * (to - from) / 8;
        double x = e.xAt(from);
        double y = e.yAt(from);
        Clipper near = new Clipper(left - bulge, top - bulge, right + bulge, bottom + bulge);
        if (bulge < FLATNESS || to - from < 1e-12 || (near.outside(x, y) & near.outside(e.xAt(to), e.yAt(to))) != 0) {
            points.add(x, y);
        } else {
            addArc(e, from, (from + to) / 2, points);
            addArc(e, (from + to) / 2, to, points);
        }
    }

    /** Sutherland and Hodgman's method, one side at a time. */
    private void addArea(Polyline ring, List<Polyline> areas) {
        Polyline path = ring;
        for (int side = 0; side < 4; side++) {
            Points kept = new Points();
            for (int i = 0, previous = path.size() - 1; i < path.size(); previous = i++) {
                double before = depth(side, path.x(previous), path.y(previous));
                double now = depth(side, path.x(i), path.y(i));
                if (before < 0 != now < 0) {
                    double[] at = crossing(side, path.x(previous), path.y(previous), path.x(i), path.y(i));
                    kept.add(at[0], at[1]);
                }
                if (now >= 0) {
                    kept.add(path.x(i), path.y(i));
                }
            }
            path = kept.take(true);
        }
        if (path.size() > 2) {
            areas.add(path);
        }
    }

    private void addLines(Polyline path, List<Polyline> lines) {
        Points run = new Points();
        boolean cut = false;
        int first = lines.size();
        for (int i = 0; i < path.size() - (path.closed() ? 0 : 1); i++) {
            int next = (i + 1) % path.size();
            double[] a = {path.x(i), path.y(i)};
            double[] b = {path.x(next), path.y(next)};
            boolean leaves = !contains(b[0], b[1]);
            boolean visible = true;
            for (int side = 0; side < 4 && visible; side++) {
                boolean aOut = depth(side, a[0], a[1]) < 0;
                boolean bOut = depth(side, b[0], b[1]) < 0;
                visible = !(aOut && bOut);
                a = aOut && visible ? crossing(side, a[0], a[1], b[0], b[1]) : a;
                b = bOut && visible ? crossing(side, a[0], a[1], b[0], b[1]) : b;
            }
            if (visible && run.size == 0) {
                run.add(a[0], a[1]);
            }
            if (visible) {
                run.add(b[0], b[1]);
            }
            cut |= leaves;
            if (leaves && run.size > 0) {
                lines.add(run.take(false));
            }
        }
        if (run.size > 0) {
            lines.add(!cut && path.closed() && lines.size() == first ? path : run.take(false));
        }
    }

    private double depth(int side, double x, double y) {
        return side == 0 ? x - left : side == 1 ? right - x : side == 2 ? y - top : bottom - y;
    }

    /** Interpolates from the nearer end, which keeps the digits when the other is very far away. */
    private double[] crossing(int side, double ax, double ay, double bx, double by) {
        double a = depth(side, ax, ay);
        double b = depth(side, bx, by);
        if (Math.abs(a) > Math.abs(b)) {
            return crossing(side, bx, by, ax, ay);
        }
        double t = a / (a - b);
        return side < 2
                ? new double[] {side == 0 ? left : right, ay + t * (by - ay)}
                : new double[] {ax + t * (bx - ax), side == 2 ? top : bottom};
    }

    /** A growing list of points. */
    private static final class Points {
        private double[] xy = new double[16];
        private int size;

        void add(double x, double y) {
            if (size == xy.length) {
                xy = Arrays.copyOf(xy, 2 * size);
            }
            xy[size++] = x;
            xy[size++] = y;
        }

        Polyline take(boolean closed) {
            Polyline path = new Polyline(Arrays.copyOf(xy, size), closed);
            size = 0;
            return path;
        }
    }
}
