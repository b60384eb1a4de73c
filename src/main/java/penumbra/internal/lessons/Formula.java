package penumbra.internal.lessons;

import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Typeset;
import penumbra.internal.figure.Typesetter;
import penumbra.internal.figure.markup.ParsedFormula;

/**
 * A typeset formula as an outline, so that it is sharp at any size and takes any colour.
 *
 * @param display whether it stands on a line of its own
 * @param outline an SVG path to fill, from the left end of the baseline with y down; {@link #EM} units are one em
 */
public record Formula(
        String latex,
        ParsedFormula parsed,
        boolean display,
        String outline,
        double width,
        double ascent,
        double descent)
        implements Prose.Span {
    public static final int EM = Typeset.EM;

    public static Formula of(String latex, boolean display) {
        Typeset set = Typesetter.typeset(latex, display);
        StringBuilder path = new StringBuilder();
        for (Polyline ring : set.rings()) {
            for (int i = 0; i < ring.size(); i++) {
                path.append(i == 0 ? 'M' : 'L')
                        .append(Math.round(10 * ring.x(i)) / 10.0)
                        .append(' ')
                        .append(Math.round(10 * ring.y(i)) / 10.0);
            }
            path.append('Z');
        }
        return new Formula(latex, set.parsed(), display, path.toString(), set.width(), set.ascent(), set.descent());
    }
}
