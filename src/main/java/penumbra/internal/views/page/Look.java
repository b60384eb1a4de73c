package penumbra.internal.views.page;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.Set;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.PointPart;

/**
 * How a view is drawn. Line widths and marks grow with the font.
 *
 * @param font the size of text, in points
 * @param legendRows the room kept for the legend; entries that do not fit are counted
 */
public record Look(Theme theme, double font, Set<Extra> extras, int legendRows, Set<Use> uses) {
    public Look {
        if (!(font >= 3 && font <= 100)) {
            throw new BadInputException("the font size must be from 3 to 100 points, not " + font);
        }
        extras = Set.copyOf(extras);
        uses = Set.copyOf(uses);
    }

    public Look(Theme theme, double font, Set<Extra> extras, int legendRows) {
        this(theme, font, extras, legendRows, Set.of());
    }

    /** What a figure may include or leave out. */
    public enum Extra {
        AXES,
        LEGEND,
        LABELS,
        PROBABILITY,
        PROBE
    }

    /** What a picture is for. */
    public enum Use {
        /** One frame of a drag, which may be coarser for it. */
        DRAG,
        /** One frame of a film, whose axes must not depend on what changes. */
        FILM,
        /** A paper, a slide or a lesson, where all labels have their mathematics in LaTeX's fonts. */
        LATEX,
        /** A paper, where the words are in LaTeX's fonts as well. */
        ROMAN,
        /** A figure for paper, whose map is white where nothing is seen and whose subject is drawn strongly. */
        PRINT,
        /** A figure's map, with a colour bar under it. */
        COLOR_BAR,
        /** One whose bar was dragged into the picture, and needs no room under it. */
        BAR_INSIDE,
        /** A figure whose scale bar has a north arrow, or has none, wherever the scene lies. */
        NORTH,
        NO_NORTH,
        /** A pane beside a list of the shares, which the legend then does not repeat. */
        SHARES_BESIDE,
        /** An exercise whose number is still to be predicted, which the shares would give away. */
        NO_NUMBER,
        /** The primal without a dual beside it, and so without the dual's axes. */
        NO_DUAL
    }

    /** For print: always light. */
    public static Look print(double font, Set<Extra> extras) {
        return new Look(Theme.LIGHT, font, extras, 0);
    }

    public static Look screen(Theme theme, double font) {
        return new Look(theme, font, EnumSet.complementOf(EnumSet.of(Extra.PROBABILITY)), 3);
    }

    public Look withFont(double other) {
        return new Look(theme, other, extras, legendRows, uses);
    }

    public Look withLegendRows(int rows) {
        return new Look(theme, font, extras, rows, uses);
    }

    public Look with(Extra extra, boolean on) {
        return new Look(theme, font, switched(extras, extra, on), legendRows, uses);
    }

    public Look with(Use use, boolean on) {
        return new Look(theme, font, extras, legendRows, switched(uses, use, on));
    }

    private static <T> Set<T> switched(Set<T> set, T member, boolean on) {
        Set<T> other = new HashSet<>(set);
        other.remove(member);
        if (on) {
            other.add(member);
        }
        return other;
    }

    public Look inMotion(boolean now) {
        return with(Use.DRAG, now);
    }

    /** With all mathematics in LaTeX's fonts, or else only where a scene has formulas. */
    public Look typeset(boolean always) {
        return with(Use.LATEX, always);
    }

    public boolean moving() {
        return uses.contains(Use.DRAG);
    }

    /** With the colours that the user gave to p and q. */
    public Look colored(Artwork artwork) {
        if (artwork.styles().isEmpty()) {
            return this;
        }
        Paint p = Styling.color(artwork.styleOf(PointPart.P), theme.p(), theme);
        Paint q = Styling.color(artwork.styleOf(PointPart.Q), theme.q(), theme);
        Theme own = new Theme(theme.paper(), theme.ink(), p, q, theme.light(), theme.palette(), theme.ramp());
        return new Look(own, font, extras, legendRows, uses);
    }

    public boolean has(Extra extra) {
        return extras.contains(extra);
    }

    public boolean has(Use use) {
        return uses.contains(use);
    }

    /** A length that is this many points where the font is 12. */
    public double size(double points) {
        return points * font / 12;
    }

    /** The colour of a spot on the penumbra map that is seen with this probability. */
    public Paint seen(double probability) {
        return has(Use.PRINT) ? Theme.along(Theme.PRINTED_MAP, probability) : theme.shade(probability);
    }

    public Style line(Paint paint, double points) {
        return Style.stroked(paint, size(points));
    }
}
