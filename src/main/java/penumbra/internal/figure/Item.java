package penumbra.internal.figure;

import java.util.ArrayList;
import java.util.List;

/** One thing in a {@link Figure}. */
public sealed interface Item {
    /** Items that belong together. The name is ours, in lower case with hyphens; top-level groups are layers. */
    record Group(String name, List<Item> items) implements Item {
        public Group {
            items = List.copyOf(items);
        }
    }

    /** Paths filled as one by the nonzero rule, and then stroked with round joins and butt caps. */
    record Shape(List<Polyline> paths, Style style) implements Item {
        public Shape {
            paths = List.copyOf(paths);
        }
    }

    /** An ellipse that lies on the page. */
    record Oval(Ellipse ellipse, Style style) implements Item {}

    /**
     * A Gaussian density. Its opacity is the paint's times exp(−r²/2), at r times the ellipse. Vector formats draw its
     * {@link #rings} instead, which look alike.
     *
     * @param clip left, top, right and bottom
     */
    record Glow(Ellipse ellipse, Paint paint, double[] clip) implements Item {
        private static final int RINGS = 28;

        /** Nested translucent ellipses, outermost first, that add up to the density. */
        public List<Item> rings() {
            Clipper clipper = new Clipper(clip[0], clip[1], clip[2], clip[3]);
            double each = Math.round(1000 * (1 - StrictMath.pow(1 - paint.opacity(), 1.0 / RINGS))) / 1000.0;
            List<Item> rings = new ArrayList<>();
            for (int i = 0; i < RINGS; i++) {
                double level = (1 - StrictMath.pow(1 - each, i + 0.5)) / (1 - StrictMath.pow(1 - each, RINGS));
                Ellipse ring = ellipse.scaled(Math.sqrt(-2 * StrictMath.log(level)));
                rings.addAll(clipper.ellipse(ring, Style.filled(new Paint(paint.rgb(), each))));
            }
            return rings;
        }
    }

    /**
     * One line of text, with its baseline at y.
     *
     * @param anchor which point of the text is at x: 0 for its start, 0.5 for its middle, 1 for its end
     */
    record Label(Text text, double x, double y, double anchor, double size, Paint paint) implements Item {}
}
