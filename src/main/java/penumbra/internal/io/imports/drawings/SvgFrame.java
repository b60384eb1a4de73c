package penumbra.internal.io.imports.drawings;

import java.awt.geom.AffineTransform;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import penumbra.internal.io.imports.report.ImportReport;
import penumbra.internal.io.imports.source.Element;
import penumbra.internal.io.imports.source.Tokens;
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
    private static final Map<String, Double> RARE_PIXELS = Map.of("q", 96 / 101.6, "ch", 8.0);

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

    /** The root's page in the scene, or null if it has no size of its own. */
    @Nullable
    Box paper(Element svg) {
        Box box = viewBox(svg);
        if (box == null && (svg.get("width").isEmpty() || svg.get("height").isEmpty())) {
            return null;
        }
        Box page = box == null ? new Box(0, 0, size.x(), size.y()) : box;
        return Box.holding(page.corners().stream()
                .map(corner -> PathBuilder.map(toScene, corner))
                .toList());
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
    double length(String text, double whole, double otherwise) {
        if (text.isEmpty() || text.matches("auto|inherit|initial")) {
            return otherwise;
        }
        Tokens tokens = new Tokens(text);
        double length = tokens.number() * unit(tokens.word(), whole);
        if (tokens.hasMore()) {
            throw new BadInputException("\"" + Element.brief(text) + "\" is not a length");
        }
        return length;
    }

    /** The page stands in for the browser's window, to which vw and vh refer. */
    private double unit(String name, double whole) {
        String unit = name.toLowerCase(Locale.ROOT).replaceFirst("^[dsl]v", "v");
        Double factor = switch (unit) {
            case "%" -> Double.valueOf(whole / 100);
            case "vw" -> Double.valueOf(size.x() / 100);
            case "vh" -> Double.valueOf(size.y() / 100);
            case "vmin" -> Double.valueOf(Math.min(size.x(), size.y()) / 100);
            case "vmax" -> Double.valueOf(Math.max(size.x(), size.y()) / 100);
            default -> PIXELS.containsKey(unit) ? PIXELS.get(unit) : RARE_PIXELS.get(unit);
        };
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
            String name = tokens.identifier();
            tokens.oneOf("(", "a transform such as translate(1 2)");
            double[] n = new double[17];
            int count = 0;
            for (; count < n.length && tokens.atNumber(); count++) {
                double number = tokens.number();
                String unit = tokens.word();
                n[count] = switch (unit) {
                    case "deg" -> number;
                    case "rad" -> Math.toDegrees(number);
                    case "grad" -> 0.9 * number;
                    case "turn" -> 360 * number;
                    default -> number * unit(unit, count == 1 || name.endsWith("Y") ? size.y() : size.x());
                };
            }
            tokens.oneOf(")", "a closing bracket");
            frame = frame.then(transform(name, n, count));
        }
        return frame;
    }

    /** Depth is dropped, as it is on a page with no perspective. */
    private static AffineTransform transform(String name, double[] n, int count) {
        return switch (name.toLowerCase(Locale.ROOT) + " " + count) {
            case "matrix 6" -> new AffineTransform(n);
            case "matrix3d 16" -> new AffineTransform(n[0], n[1], n[4], n[5], n[12], n[13]);
            case "translate 1", "translate 2", "translatex 1", "translate3d 3" ->
                AffineTransform.getTranslateInstance(n[0], n[1]);
            case "translatey 1" -> AffineTransform.getTranslateInstance(0, n[0]);
            case "translatez 1", "scalez 1", "perspective 1" -> new AffineTransform();
            case "scale 1", "scale 2", "scale3d 3" -> AffineTransform.getScaleInstance(n[0], n[Math.min(1, count - 1)]);
            case "scalex 1" -> AffineTransform.getScaleInstance(n[0], 1);
            case "scaley 1" -> AffineTransform.getScaleInstance(1, n[0]);
            case "rotate 1", "rotate 3", "rotatez 1" -> {
                AffineTransform about = AffineTransform.getTranslateInstance(n[1], n[2]);
                about.concatenate(PathBuilder.rotation(n[0]));
                about.translate(-n[1], -n[2]);
                yield about;
            }
            case "rotatex 1" -> rotation(1, 0, 0, n[0]);
            case "rotatey 1" -> rotation(0, 1, 0, n[0]);
            case "rotate3d 4" -> rotation(n[0], n[1], n[2], n[3]);
            case "skewx 1", "skew 1", "skew 2" -> AffineTransform.getShearInstance(tangent(n[0]), tangent(n[1]));
            case "skewy 1" -> AffineTransform.getShearInstance(0, tangent(n[0]));
            default ->
                throw new BadInputException("there is no transform \"" + Element.brief(name) + "\" of "
                        + ImportReport.count(count, "number", "numbers"));
        };
    }

    private static double tangent(double degrees) {
        return StrictMath.tan(Math.toRadians(degrees));
    }

    /** The upper left of Rodrigues' matrix for a turn about the axis (x, y, z). */
    private static AffineTransform rotation(double x, double y, double z, double degrees) {
        double length = Math.sqrt(x * x + y * y + z * z);
        if (length == 0) {
            return new AffineTransform();
        }
        AffineTransform flat = PathBuilder.rotation(degrees);
        double cos = flat.getScaleX();
        double sin = flat.getShearY() * z / length;
        double k = (1 - cos) / (length * length);
        return new AffineTransform(cos + k * x * x, k * x * y + sin, k * x * y - sin, cos + k * y * y, 0, 0);
    }

    private SvgFrame then(AffineTransform inner) {
        AffineTransform product = new AffineTransform(toScene);
        product.concatenate(inner);
        return new SvgFrame(product, size);
    }
}
