package penumbra.internal.io.imports;

import java.awt.geom.AffineTransform;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;

/**
 * An SVG coordinate system.
 *
 * @param toScene never modified
 * @param size the viewport, to which percentages refer
 */
record SvgFrame(AffineTransform toScene, Vec size) {
    private static final Vec DEFAULT_SIZE = new Vec(300, 150);
    private static final Map<String, Double> PIXELS = Map.of(
            "", 1.0, "px", 1.0, "pt", 96 / 72.0, "pc", 16.0, "in", 96.0, "cm", 96 / 2.54, "mm", 96 / 25.4, "em", 16.0,
            "rem", 16.0, "ex", 8.0);

    /** The root's own units, with y turned upwards from the foot of the page. */
    static SvgFrame root(Element svg) {
        Box box = viewBox(svg);
        Vec natural = box == null ? DEFAULT_SIZE : new Vec(box.width(), box.height());
        Vec page = new SvgFrame(new AffineTransform(), natural).extent(svg, natural);
        if (box == null) {
            return new SvgFrame(
                    new AffineTransform(1, 0, 0, -1, 0, svg.get("height").isEmpty() ? 0 : page.y()), page);
        }
        boolean stretched = svg.get("preserveAspectRatio").contains("none") && page.x() > 0 && page.y() > 0;
        double stretch = stretched ? page.y() / natural.y() / (page.x() / natural.x()) : 1;
        return new SvgFrame(new AffineTransform(1, 0, 0, -stretch, 0, stretch * box.maxY()), natural);
    }

    /** The system inside a nested {@code svg} or a {@code symbol}, whose size the element that uses it may override. */
    SvgFrame viewport(Element inner, Element user) {
        Vec extent = extent(user, extent(inner, size));
        SvgFrame moved = movedTo(inner);
        Box box = viewBox(inner);
        if (box == null) {
            return new SvgFrame(moved.toScene, extent);
        }
        String aspect = inner.get("preserveAspectRatio");
        double sx = extent.x() / box.width();
        double sy = extent.y() / box.height();
        if (!aspect.contains("none")) {
            sx = aspect.contains("slice") ? Math.max(sx, sy) : Math.min(sx, sy);
            sy = sx;
        }
        double dx = alignment(aspect, "x") * (extent.x() - sx * box.width()) - sx * box.minX();
        double dy = alignment(aspect, "Y") * (extent.y() - sy * box.height()) - sy * box.minY();
        return new SvgFrame(
                moved.then(new AffineTransform(sx, 0, 0, sy, dx, dy)).toScene, new Vec(box.width(), box.height()));
    }

    private static double alignment(String aspect, String axis) {
        return aspect.contains(axis + "Min") ? 0 : aspect.contains(axis + "Max") ? 1 : 0.5;
    }

    private static @Nullable Box viewBox(Element element) {
        double[] n = Tokens.numbers(element.get("viewBox"));
        return n.length == 4 && n[2] > 0 && n[3] > 0 ? new Box(n[0], n[1], n[0] + n[2], n[1] + n[3]) : null;
    }

    private Vec extent(Element element, Vec otherwise) {
        return new Vec(
                length(element.get("width"), size.x(), otherwise.x()),
                length(element.get("height"), size.y(), otherwise.y()));
    }

    /** With the origin at the element's {@code x} and {@code y}. */
    SvgFrame movedTo(Element element) {
        Vec corner = point(element, "x", "y");
        return then(AffineTransform.getTranslateInstance(corner.x(), corner.y()));
    }

    Vec point(Element element, String x, String y) {
        return new Vec(length(element.get(x), size.x(), 0), length(element.get(y), size.y(), 0));
    }

    /** @param whole what 100% stands for */
    static double length(String text, double whole, double otherwise) {
        if (text.isEmpty() || text.equals("auto")) {
            return otherwise;
        }
        Tokens tokens = new Tokens(text);
        double length = tokens.number() * unit(tokens.word(), whole);
        if (tokens.hasMore()) {
            throw new BadInputException("\"" + Element.brief(text) + "\" is not a length");
        }
        return length;
    }

    private static double unit(String name, double whole) {
        Double factor = name.equals("%") ? Double.valueOf(whole / 100) : PIXELS.get(name.toLowerCase(Locale.ROOT));
        if (factor == null) {
            throw new BadInputException("the unit \"" + Element.brief(name) + "\" is unknown");
        }
        return factor;
    }

    /** The system inside a list of transforms. */
    SvgFrame transformed(String list) {
        SvgFrame frame = this;
        Tokens tokens = new Tokens(list.equals("none") ? "" : list);
        while (tokens.hasMore()) {
            String name = tokens.word();
            tokens.oneOf("(", "a transform such as translate(1 2)");
            double[] n = new double[7];
            int count = 0;
            for (; count < n.length && tokens.atNumber(); count++) {
                double number = tokens.number();
                String unit = tokens.word();
                n[count] = switch (unit) {
                    case "deg" -> number;
                    case "rad" -> Math.toDegrees(number);
                    case "turn" -> 360 * number;
                    default -> number * unit(unit, count == 1 || name.endsWith("Y") ? size.y() : size.x());
                };
            }
            tokens.oneOf(")", "a closing bracket");
            frame = frame.then(transform(name, n, count));
        }
        return frame;
    }

    private static AffineTransform transform(String name, double[] n, int count) {
        double angle = Math.toRadians(n[0]);
        return switch (name + count) {
            case "matrix6" -> new AffineTransform(n);
            case "translate1", "translate2", "translateX1" -> AffineTransform.getTranslateInstance(n[0], n[1]);
            case "translateY1" -> AffineTransform.getTranslateInstance(0, n[0]);
            case "scale1", "scale2" -> AffineTransform.getScaleInstance(n[0], n[count - 1]);
            case "scaleX1" -> AffineTransform.getScaleInstance(n[0], 1);
            case "scaleY1" -> AffineTransform.getScaleInstance(1, n[0]);
            case "rotate1", "rotate3" -> AffineTransform.getRotateInstance(angle, n[1], n[2]);
            case "skewX1" -> AffineTransform.getShearInstance(StrictMath.tan(angle), 0);
            case "skewY1" -> AffineTransform.getShearInstance(0, StrictMath.tan(angle));
            default ->
                throw new BadInputException("there is no transform \"" + Element.brief(name) + "\" of "
                        + Tally.count(count, "number", "numbers"));
        };
    }

    private SvgFrame then(AffineTransform inner) {
        AffineTransform product = new AffineTransform(toScene);
        product.concatenate(inner);
        return new SvgFrame(product, size);
    }
}
