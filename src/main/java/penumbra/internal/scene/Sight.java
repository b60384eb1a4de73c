package penumbra.internal.scene;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What counts as seeing, besides a clear segment. The range and the views depend only on the vector from p to q.
 *
 * @param range pairs that are further apart do not see each other; infinite for no limit
 * @param p the directions in which p can see q; null for all
 * @param q the directions in which q can see p; null for all
 * @param assumeFree whether every number is conditional on both points being in free space
 */
public record Sight(
        double range, @Nullable FieldOfView p, @Nullable FieldOfView q, boolean assumeFree) {
    public static final double NO_RANGE = Double.POSITIVE_INFINITY;

    /** Any distance, all round, and nothing assumed. */
    public static final Sight PLAIN = new Sight(NO_RANGE, null, null, false);

    /** A distance that was typed to be the range misses it by no more than this share. */
    private static final double ROUNDING = 1e-15;

    public Sight {
        if (range != NO_RANGE && !(Limits.requireNumber(range, "the range") >= 1 / Limits.MAGNITUDE)) {
            throw new BadInputException("the range must be positive" + (range > 0 ? ", and at least 1e-60" : ""));
        }
    }

    public boolean hasRange() {
        return range != NO_RANGE;
    }

    public boolean hasView() {
        return p != null || q != null;
    }

    /** Whether a range or a view can keep a pair with a clear segment from seeing each other. */
    public boolean isLimited() {
        return hasRange() || hasView();
    }

    public boolean isPlain() {
        return !isLimited() && !assumeFree;
    }

    /** @param apart the vector from p to q */
    public boolean inRange(Vec apart) {
        return apart.length() <= range * (1 + ROUNDING);
    }

    /** @param apart the vector from p to q */
    public boolean inView(Vec apart) {
        return (p == null || p.holds(apart)) && (q == null || q.holds(apart.times(-1)));
    }

    /** Whether a pair with this vector from p to q sees each other if nothing is in the way. */
    public boolean allows(Vec apart) {
        return inRange(apart) && inView(apart);
    }

    /** The directions of the views' edges. Only at them and at their opposites can {@link #inView} change. */
    public List<Vec> edges() {
        List<Vec> edges = new ArrayList<>();
        for (PointPart point : PointPart.values()) {
            FieldOfView view = viewOf(point);
            if (view != null && view.angle() < FieldOfView.ALL_ROUND) {
                edges.add(view.direction(-1));
                edges.add(view.direction(1));
            }
        }
        return edges;
    }

    public @Nullable FieldOfView viewOf(PointPart point) {
        return point == PointPart.P ? p : q;
    }

    public Sight withRange(double other) {
        return new Sight(other, p, q, assumeFree);
    }

    public Sight withView(PointPart point, @Nullable FieldOfView view) {
        return point == PointPart.P ? new Sight(range, view, q, assumeFree) : new Sight(range, p, view, assumeFree);
    }

    public Sight assumingFree(boolean other) {
        return new Sight(range, p, q, other);
    }

    /** What the number is called, as plain text. */
    public String question() {
        return assumeFree ? "P(p sees q | both free)" : "P(p sees q)";
    }

    /** The same as markup. */
    public String questionInMarkup() {
        return assumeFree ? "$P(p$ sees $q$ $|$ both free$)$" : "$P(p$ sees $q)$";
    }

    /** For the scene in which p and q have changed places. */
    public Sight swapped() {
        return new Sight(range, q, p, assumeFree);
    }
}
