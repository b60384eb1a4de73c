package penumbra.internal.edit;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.FieldOfView;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.SceneChange;
import penumbra.internal.scene.Sight;

/** What a lesson can protect against all edits. A single obstacle is protected by {@link Obstacle.Flag#LOCKED}. */
public enum Lock {
    P,
    Q,
    /** With the room. None can be added either. */
    OBSTACLES,
    /** Things can be moved, but not turned, reshaped, added, removed or switched off. */
    SHAPES,
    /** The points, lines and segments. None can be added either. */
    MARKS,
    /** The number stays the room's degree of convexity: only the room can change. */
    CONVEXITY;

    /** Whether the part is protected, by one of these locks or by its own flag. */
    public static boolean holds(Set<Lock> locks, Part part, Scene scene) {
        return part.is(Obstacle.Flag.LOCKED, scene)
                || locks.contains(part.match(
                        position -> position.point() == PointPart.P ? P : Q,
                        room -> OBSTACLES,
                        obstacle -> OBSTACLES,
                        mark -> MARKS));
    }

    /** Refuses an edit that changes anything protected. A flagged obstacle may change all but its body. */
    public static void check(Set<Lock> locks, Scene before, Scene after) {
        for (Lock lock : locks) {
            boolean same = switch (lock) {
                case P -> keeps(PointPart.P, before, after);
                case Q -> keeps(PointPart.Q, before, after);
                case OBSTACLES -> before.sameObstacles(after);
                case SHAPES -> Shifts.only(before.at(after.tracks().time()), after);
                case CONVEXITY -> !before.isConvexity() || after.isConvexity();
                case MARKS ->
                    MarkPart.all(after).size() <= MarkPart.all(before).size()
                            && MarkPart.all(before).stream().allMatch(mark -> keeps(mark, before, after));
            };
            if (!same) {
                throw new BadInputException(
                        switch (lock) {
                            case SHAPES -> "in this step things can only be moved, and not reshaped, added or deleted";
                            case CONVEXITY -> "in this step only the room can change";
                            case P, Q -> "this step keeps " + lock.name().toLowerCase(Locale.ROOT) + " fixed";
                            case OBSTACLES, MARKS ->
                                "this step keeps the " + lock.name().toLowerCase(Locale.ROOT) + " fixed";
                        });
            }
        }
        if (!locks.isEmpty()
                && !keepsSight(locks, before.at(after.tracks().time()).sight(), after.sight())) {
            throw new BadInputException("this step keeps the range and the fields of view as they are");
        }
        for (MarkPart mark : before.artwork() == after.artwork() ? List.<MarkPart>of() : MarkPart.all(before)) {
            if (mark.in(before).locked() && !keeps(mark, before, after)) {
                throw new BadInputException("“" + mark.name(before) + "” is locked; unlock it in the object list");
            }
        }
        SceneChange change = new SceneChange(before, after);
        for (int i = 0; i < before.obstacles().size(); i++) {
            ObstaclePart was = new ObstaclePart(i);
            if (was.is(Obstacle.Flag.LOCKED, before)
                    && change.follow(was)
                            .filter(is -> is.body(after).equals(was.body(before)))
                            .isEmpty()) {
                throw new BadInputException("“" + was.name(before) + "” is locked; unlock it in the object list");
            }
        }
    }

    /** Whether it is still there: made in the same way, or else in the same place. */
    private static boolean keeps(MarkPart mark, Scene before, Scene after) {
        return after.artwork().annotations().stream()
                        .anyMatch(
                                other -> other.anchors().equals(mark.in(before).anchors()))
                || MarkPart.all(after).stream()
                        .anyMatch(other -> other.place(after).equals(mark.place(before)));
    }

    /** Under any lock, no limit on sight comes or goes. A field of view belongs to its point, and all are shapes. */
    private static boolean keepsSight(Set<Lock> locks, Sight before, Sight after) {
        return before.equals(after)
                || !locks.contains(SHAPES)
                        && before.hasRange() == after.hasRange()
                        && before.assumeFree() == after.assumeFree()
                        && keepsView(locks.contains(P), before.p(), after.p())
                        && keepsView(locks.contains(Q), before.q(), after.q());
    }

    private static boolean keepsView(boolean locked, @Nullable FieldOfView before, @Nullable FieldOfView after) {
        return Objects.equals(before, after) || !locked && before != null && after != null;
    }

    private static boolean keeps(PointPart point, Scene before, Scene after) {
        return before.tracks().of(point).equals(after.tracks().of(point))
                && (before.tracks().of(point).isPresent()
                        || point.distribution(before).equals(point.distribution(after)));
    }
}
