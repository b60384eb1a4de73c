package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import java.util.List;
import java.util.Set;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/** The outlines of SVG's basic shapes and paths. */
final class SvgShapes {
    static final Set<String> NAMES = Set.of("path", "rect", "circle", "ellipse", "line", "polyline", "polygon");

    private SvgShapes() {}

    static PathBuilder outline(Element shape, SvgFrame frame) {
        PathBuilder pen = new PathBuilder();
        switch (shape.name()) {
            case "rect" -> rectangle(pen, shape, frame);
            case "circle" -> {
                double radius = frame.length(shape.get("r"), frame.size().length() / Math.sqrt(2), 0);
                ellipse(pen, frame.point(shape, "cx", "cy"), new Vec(radius, radius));
            }
            case "ellipse" -> ellipse(pen, frame.point(shape, "cx", "cy"), radii(shape, frame));
            case "line" -> {
                pen.moveTo(frame.point(shape, "x1", "y1"));
                pen.lineTo(frame.point(shape, "x2", "y2"));
            }
            case "path" -> pen = SvgPath.parse(shape.get("d"));
            default -> points(pen, new Tokens(shape.get("points")), shape.name().equals("polygon"));
        }
        return pen;
    }

    private static void points(PathBuilder pen, Tokens points, boolean closed) {
        if (points.hasMore()) {
            pen.moveTo(points.point());
        }
        while (points.hasMore()) {
            pen.lineTo(points.point());
        }
        if (closed) {
            pen.close();
        }
    }

    private static void ellipse(PathBuilder pen, Vec center, Vec radii) {
        if (radii.x() > 0 && radii.y() > 0) {
            pen.ellipse(new AffineTransform(radii.x(), 0, 0, radii.y(), center.x(), center.y()));
        }
    }

    /** A radius that is left out equals the other. */
    private static Vec radii(Element shape, SvgFrame frame) {
        double x = frame.length(shape.get("rx"), frame.size().x(), -1);
        double y = frame.length(shape.get("ry"), frame.size().y(), x);
        return new Vec(x < 0 ? y : x, y);
    }

    private static void rectangle(PathBuilder pen, Element shape, SvgFrame frame) {
        Vec corner = frame.point(shape, "x", "y");
        Vec size = frame.point(shape, "width", "height");
        if (size.x() <= 0 || size.y() <= 0) {
            return;
        }
        Vec asked = radii(shape, frame);
        boolean rounded = asked.x() > 0 && asked.y() > 0;
        Vec radii = rounded ? new Vec(Math.min(asked.x(), size.x() / 2), Math.min(asked.y(), size.y() / 2)) : Vec.ZERO;
        List<Vec> corners = new Box(corner.x(), corner.y(), corner.x() + size.x(), corner.y() + size.y()).corners();
        List<Vec> insets =
                List.of(new Vec(radii.x(), 0), new Vec(0, radii.y()), new Vec(-radii.x(), 0), new Vec(0, -radii.y()));
        pen.moveTo(corners.get(0).plus(insets.get(0)));
        for (int side = 0; side < 4; side++) {
            int next = (side + 1) % 4;
            if (!rounded || (side % 2 == 0 ? 2 * radii.x() < size.x() : 2 * radii.y() < size.y())) {
                pen.lineTo(corners.get(next).minus(insets.get(side)));
            }
            if (rounded) {
                SvgPath.arc(pen, radii, 0, false, true, corners.get(next).plus(insets.get(next)));
            }
        }
        pen.close();
    }
}
