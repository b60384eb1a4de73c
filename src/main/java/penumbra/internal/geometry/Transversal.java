package penumbra.internal.geometry;

import java.util.Arrays;
import penumbra.internal.geometry.Outlines.Role;

/**
 * One line of a pencil, with the curves that it crosses in order. The crossings are numbered from 1 to {@link #size};
 * 0 and size + 1 are the line's ends. Gap g runs from crossing g to crossing g + 1. Scratch state for one thread.
 */
public final class Transversal {
    /** With more new curves than this, the crossings are sorted afresh. */
    private static final int FEW = 16;

    private final Outlines outlines;
    private final Pencil pencil;
    private final boolean[] crossed;
    private final boolean[] listed;
    private final KeyedList sorter = new KeyedList();
    private int[] curves = new int[FEW];
    private double[] positions = new double[FEW];
    private int[] holders = new int[0];
    private int[] blamed = new int[0];
    private int size;
    private int added;
    private boolean changed = true;

    Transversal(Outlines outlines, Pencil pencil) {
        this.outlines = outlines;
        this.pencil = pencil;
        crossed = new boolean[outlines.curveCount()];
        listed = new boolean[outlines.curveCount()];
    }

    void clear() {
        for (int i = 1; i <= size; i++) {
            crossed[curves[i]] = false;
            listed[curves[i]] = false;
        }
        size = 0;
        changed = true;
    }

    /** The line starts or ceases to cross a curve. */
    void toggle(int curve) {
        crossed[curve] ^= true;
        changed = true;
        if (!listed[curve]) {
            if (size + 3 > curves.length) {
                curves = Arrays.copyOf(curves, 2 * curves.length);
                positions = new double[curves.length];
            }
            listed[curve] = true;
            curves[++size] = curve;
            added++;
        }
    }

    /** Moves to a line of the present slab, and finds the order of its crossings and what lies between them. */
    public void arrange(double parameter) {
        if (changed) {
            dropUncrossed();
        }
        moveTo(parameter);
        if (added > FEW) {
            sortAfresh();
        } else {
            sortByInsertion();
        }
        if (changed) {
            label();
        }
        added = 0;
        changed = false;
    }

    /** Moves to a line whose crossings are in the order last arranged. */
    public void moveTo(double parameter) {
        pencil.moveTo(parameter);
        positions[0] = Double.NEGATIVE_INFINITY;
        for (int i = 1; i <= size; i++) {
            positions[i] = outlines.isArc(curves[i]) ? onArc(curves[i]) : onEdge(curves[i]);
        }
        positions[size + 1] = Double.POSITIVE_INFINITY;
    }

    private double onEdge(int a) {
        double[] x = outlines.x;
        double[] y = outlines.y;
        int b = outlines.next[a];
        double fromA = Math.abs(pencil.ux * y[a] - pencil.uy * x[a] - pencil.offset);
        double fromB = Math.abs(pencil.ux * y[b] - pencil.uy * x[b] - pencil.offset);
        double atA = pencil.ux * x[a] + pencil.uy * y[a];
        double atB = pencil.ux * x[b] + pencil.uy * y[b];
        if (pencil.offset == 0 && fromA + fromB > 0) {
            // Through the origin the numerator is a × b, whose sign must be right however near the edge passes.
            double cross = Math.fma(x[a], y[b], -y[a] * x[b]) + Math.fma(-y[a], x[b], y[a] * x[b]);
            boolean rises = pencil.ux * (y[b] - y[a]) > pencil.uy * (x[b] - x[a]);
            double position = (rises ? cross : -cross) / (fromA + fromB);
            return Math.max(Math.min(atA, atB), Math.min(Math.max(atA, atB), position));
        }
        return fromA + fromB > 0 ? (atA * fromB + atB * fromA) / (fromA + fromB) : atA;
    }

    private double onArc(int arc) {
        Outlines.Circle circle = outlines.circles[outlines.diskOf(arc)];
        double along = pencil.ux * circle.x() + pencil.uy * circle.y();
        double across = pencil.ux * circle.y() - pencil.uy * circle.x() - pencil.offset;
        double square = (circle.radius() - across) * (circle.radius() + across);
        double half = circle.throughOrigin() ? Math.abs(along) : square > 0 ? Math.sqrt(square) : 0;
        return along + outlines.sideOf(arc) * half;
    }

    private void dropUncrossed() {
        int kept = 0;
        for (int i = 1; i <= size; i++) {
            int curve = curves[i];
            listed[curve] = crossed[curve];
            if (crossed[curve]) {
                curves[++kept] = curve;
            }
        }
        size = kept;
    }

    private void sortAfresh() {
        sorter.clear();
        for (int i = 1; i <= size; i++) {
            sorter.add(positions[i], curves[i]);
        }
        sorter.sort();
        for (int i = 1; i <= size; i++) {
            positions[i] = sorter.key(i - 1);
            curves[i] = sorter.item(i - 1);
        }
    }

    private void sortByInsertion() {
        for (int i = 2; i <= size; i++) {
            double position = positions[i];
            int curve = curves[i];
            int place = i;
            for (; positions[place - 1] > position; place--) {
                positions[place] = positions[place - 1];
                curves[place] = curves[place - 1];
                changed = true;
            }
            positions[place] = position;
            curves[place] = curve;
        }
    }

    private void label() {
        if (holders.length < curves.length) {
            holders = new int[curves.length];
            blamed = new int[curves.length];
        }
        Cover cover = Cover.outside(outlines);
        holders[0] = Cover.holder(cover);
        int first = 1;
        int least = Integer.MAX_VALUE;
        for (int i = 1; i <= size; i++) {
            cover = Cover.beyond(cover, outlines, curves[i]);
            holders[i] = Cover.holder(cover);
            least = role(i).opaque() ? Math.min(least, outlines.owner(curves[i])) : least;
            if (positions[i + 1] - positions[i] > outlines.coincidence()) {
                for (; first <= i; first++) {
                    blamed[first] = role(first).opaque() ? least : Outlines.NONE;
                }
                least = Integer.MAX_VALUE;
            }
        }
    }

    public Pencil pencil() {
        return pencil;
    }

    public int size() {
        return size;
    }

    public int curve(int crossing) {
        return curves[crossing];
    }

    public Role role(int crossing) {
        return outlines.role(curves[crossing]);
    }

    /** The signed distance along the line from the foot of the origin. */
    public double position(int crossing) {
        return positions[crossing];
    }

    /** The owner that is blamed for a point in a gap, or {@link Outlines#NONE} if the gap is free. */
    public int holder(int gap) {
        return holders[gap];
    }

    /** The owner that is blamed for stopping sight at a crossing, or {@link Outlines#NONE} if light passes. */
    public int blamed(int crossing) {
        return blamed[crossing];
    }

    /** The gap that an exact point at the origin looks into in the sense −1 or 1, past the curves that it stands on. */
    public int gapBeside(int sense) {
        int gap = 0;
        while (sense > 0 ? positions[gap + 1] <= 0 : positions[gap + 1] < 0) {
            gap++;
        }
        return gap;
    }
}
