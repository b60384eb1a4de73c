package penumbra.internal.lessons;

import java.util.List;

/**
 * A typeset formula as outlines, so that it is sharp at any size and takes any colour.
 *
 * @param display whether it stands on a line of its own
 * @param outlines SVG paths to fill, from the left end of the baseline with y down; {@link #EM} units are one em
 */
public record Formula(String latex, boolean display, List<String> outlines, double width, double ascent, double descent)
        implements Prose.Span {
    public static final int EM = 100;
}
