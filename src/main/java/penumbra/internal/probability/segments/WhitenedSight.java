package penumbra.internal.probability.segments;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.scene.Sight;
import penumbra.internal.scene.Vec;

/**
 * A range and views in whitened coordinates, where the range depends on the direction. It hands on the directions that are
 * in view, in pieces over which neither sense of the lines enters or leaves the view. Scratch state for one thread.
 */
final class WhitenedSight implements WhitenedTrapezoid.Turn {
    private static final double GROWTH = 3;

    /** Whether q is in view if it is ahead of p on the lines of the present piece, and if it is behind. */
    boolean forwards = true;

    boolean backwards = true;

    private final Sight sight;
    private final WhitenedTrapezoid.Turn visitor;
    private final List<Vec> cuts;

    /** The world vectors that become the two unit vectors. */
    private final Vec first;

    private final Vec second;

    /** @param axes further directions at which a piece must end */
    WhitenedSight(Sight sight, Whitening map, List<Vec> axes, WhitenedTrapezoid.Turn visitor) {
        this.sight = sight;
        this.visitor = visitor;
        Vec x = map.worldVector(new Vec(1, 0));
        Vec y = map.worldVector(new Vec(0, 1));
        first = new Vec(y.y(), -x.y()).times(1 / x.cross(y));
        second = new Vec(-y.x(), x.x()).times(1 / x.cross(y));
        cuts = new ArrayList<>(axes);
        sight.edges().forEach(edge -> cuts.add(map.worldVector(edge)));
        Vec stretch = new Vec(second.dot(second) - first.dot(first), -2 * first.dot(second));
        if (sight.hasRange() && stretch.length() > 1e-3 * first.dot(first)) {
            cutAboutLongest(stretch.angle() / 2);
        }
    }

    /** The thinner the Gaussians, the sharper the range peaks in one direction. Pieces grow with their angle from it. */
    private void cutAboutLongest(double angle) {
        Vec longest = Vec.polar(angle);
        cuts.add(longest);
        double width = range(-longest.y(), longest.x()) / range(longest.x(), longest.y());
        for (double aside = Math.max(width, 1e-15); aside < 1 / GROWTH; aside *= GROWTH) {
            cuts.add(Vec.polar(angle - aside));
            cuts.add(Vec.polar(angle + aside));
        }
    }

    boolean hasRange() {
        return sight.hasRange();
    }

    /** The range along a unit vector. */
    double range(double ux, double uy) {
        double x = ux * first.x() + uy * second.x();
        double y = ux * first.y() + uy * second.y();
        return sight.range() / Math.sqrt(x * x + y * y);
    }

    @Override
    public void add(double startX, double startY, double endX, double endY) {
        WhitenedTrapezoid.cut(startX, startY, endX, endY, cuts, 0, this::addPiece);
    }

    private void addPiece(double startX, double startY, double endX, double endY) {
        if (sight.hasView()) {
            Vec start = new Vec(startX, startY).unit();
            Vec end = new Vec(endX, endY).unit();
            Vec middle = start.dot(end) > 0 ? start.plus(end) : start.minus(end).left();
            Vec inWorld = first.times(middle.x()).plus(second.times(middle.y()));
            forwards = sight.inView(inWorld);
            backwards = sight.inView(inWorld.times(-1));
        }
        if (forwards || backwards) {
            visitor.add(startX, startY, endX, endY);
        }
    }
}
