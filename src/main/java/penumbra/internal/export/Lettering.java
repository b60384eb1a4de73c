package penumbra.internal.export;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.util.ArrayList;
import java.util.List;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Raster;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.Typeface;
import penumbra.internal.scene.Vec;

/**
 * A piece of a label, placed as on the screen: characters that the {@link Typeface} has, or one that it lacks.
 *
 * @param lean how far a letter's top lies to the right, at the height of its size
 */
record Lettering(String text, double x, double y, double size, double lean) {
    private static final double FLATNESS = 0.02;

    static List<Lettering> of(Item.Label label) {
        List<Lettering> pieces = new ArrayList<>();
        double x = label.x() - label.anchor() * label.text().width(label.size());
        for (Text.Run run : label.text().runs()) {
            double size = label.size() * run.scale();
            double y = label.y() - label.size() * run.rise();
            int[] codePoints = run.text().codePoints().toArray();
            int start = 0;
            for (int end = 1; end <= codePoints.length; end++) {
                if (end == codePoints.length || lacks(codePoints[end - 1]) || lacks(codePoints[end])) {
                    String text = new String(codePoints, start, end - start);
                    pieces.add(new Lettering(text, x, y, size, run.italic() ? Typeface.SLANT * size : 0));
                    x += size * Typeface.width(text);
                    start = end;
                }
            }
        }
        return pieces;
    }

    private static boolean lacks(int codePoint) {
        return Typeface.glyph(codePoint).outline() == null;
    }

    boolean inTypeface() {
        return !lacks(text.codePointAt(0));
    }

    /** The letters as polygons, to be filled by the nonzero rule. */
    List<Polyline> outline() {
        List<Polyline> rings = new ArrayList<>();
        double left = x;
        for (int codePoint : text.codePoints().toArray()) {
            Typeface.Glyph glyph = Typeface.glyph(codePoint);
            Path2D own = glyph.outline();
            Path2D path = own == null ? Raster.foreignOutline(codePoint) : own;
            addRings(path.getPathIterator(new AffineTransform(size, 0, -lean, size, left, y), FLATNESS), rings);
            left += size * glyph.advance();
        }
        return rings;
    }

    private static void addRings(PathIterator steps, List<Polyline> rings) {
        List<Vec> points = new ArrayList<>();
        double[] at = new double[6];
        for (; !steps.isDone(); steps.next()) {
            if (steps.currentSegment(at) == PathIterator.SEG_CLOSE) {
                rings.add(Polyline.of(points, true));
                points.clear();
            } else {
                points.add(new Vec(at[0], at[1]));
            }
        }
    }
}
