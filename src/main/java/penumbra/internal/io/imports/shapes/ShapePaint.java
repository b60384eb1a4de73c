package penumbra.internal.io.imports.shapes;

/**
 * How a shape is drawn, which tells a floor from a pillar and a background from both.
 *
 * @param fill the colour in the file's words, or empty if the inside is not painted
 * @param tone the fill's lightness, from 0 for black to 1 for white
 * @param stroke the outline's colour, or empty
 * @param dashed whether the line is dashed or has an arrowhead, as lines that stand for nothing solid are
 */
public record ShapePaint(String fill, double tone, String stroke, boolean dashed) {
    /** The lightness of a colour that is not known. */
    public static final double MIDDLE = 0.5;

    public static final ShapePaint AREA = new ShapePaint("area", MIDDLE, "", false);
    public static final ShapePaint LINE = new ShapePaint("", MIDDLE, "line", false);
    public static final ShapePaint DASHED = new ShapePaint("", MIDDLE, "line", true);

    public boolean filled() {
        return !fill.isEmpty();
    }

    /** Whether the outline shows as a line, which it does not in the colour of the fill. */
    public boolean outlined() {
        return !stroke.isEmpty() && !stroke.equals(fill);
    }

    public boolean dark() {
        return filled() && tone < 0.4;
    }

    public boolean white() {
        return filled() && tone > 0.97;
    }

    /** The lightness of red, green and blue from 0 to 1, with the weights of ITU-R BT.601. */
    public static double toneOf(double red, double green, double blue) {
        return 0.299 * red + 0.587 * green + 0.114 * blue;
    }

    /** The shapes of this colour, which can be chosen together where a drawing has no layers. */
    public ShapeGroup group() {
        return new ShapeGroup(filled() ? "fill=" + fill : "stroke=" + stroke, ShapeGroup.Kind.COLOUR, null);
    }
}
