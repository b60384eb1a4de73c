package penumbra.internal.scene;

/**
 * How the user wants something drawn. Whatever is empty, 0 or {@code AUTO} stays as it would be.
 *
 * @param color {@code #rrggbb}
 * @param width of lines, in points where the font is 12
 * @param fill {@code #rrggbb}, {@code #rrggbbaa} or {@link #NO_FILL}
 * @param size of text, as a factor
 */
public record Appearance(String color, double width, Dash dash, String fill, Symbol symbol, double size) {
    public static final Appearance USUAL = new Appearance("", 0, Dash.AUTO, "", Symbol.DOT, 1);
    public static final String NO_FILL = "none";

    public Appearance {
        if (!color.matches("|#[0-9a-fA-F]{6}")) {
            throw new BadInputException("a colour must look like #1f77b4, not \"" + color + "\"");
        }
        if (!fill.matches("|none|#[0-9a-fA-F]{6}([0-9a-fA-F]{2})?")) {
            throw new BadInputException(
                    "a fill must be \"none\", or look like #1f77b4 or #1f77b480, not \"" + fill + "\"");
        }
        if (!(width >= 0 && width <= 20)) {
            throw new BadInputException("a line width must be from 0 (the usual one) to 20");
        }
        if (!(size >= 0.3 && size <= 5)) {
            throw new BadInputException("the size of a label is a factor from 0.3 to 5");
        }
    }

    /** The patterns of a line. */
    public enum Dash {
        AUTO,
        SOLID,
        DASHED,
        DOTTED
    }

    /** The marks of a point. */
    public enum Symbol {
        DOT,
        RING,
        SQUARE,
        TRIANGLE,
        CROSS
    }

    public Appearance withColor(String other) {
        return new Appearance(other, width, dash, fill, symbol, size);
    }

    public Appearance withWidth(double other) {
        return new Appearance(color, other, dash, fill, symbol, size);
    }

    public Appearance withDash(Dash other) {
        return new Appearance(color, width, other, fill, symbol, size);
    }

    public Appearance withFill(String other) {
        return new Appearance(color, width, dash, other, symbol, size);
    }

    public Appearance withSymbol(Symbol other) {
        return new Appearance(color, width, dash, fill, other, size);
    }

    public Appearance withSize(double other) {
        return new Appearance(color, width, dash, fill, symbol, other);
    }
}
