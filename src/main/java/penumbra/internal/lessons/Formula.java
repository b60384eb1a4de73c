package penumbra.internal.lessons;

/**
 * A typeset formula as an outline, so that it is sharp at any size and takes any colour.
 *
 * @param display whether it stands on a line of its own
 * @param outline an SVG path to fill, from the left end of the baseline with y down; {@link #EM} units are one em
 */
public record Formula(String latex, boolean display, String outline, double width, double ascent, double descent)
        implements Prose.Span {
    public static final int EM = 160;
}
