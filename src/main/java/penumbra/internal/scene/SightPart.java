package penumbra.internal.scene;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** The range, or the fields of view together. They take blame as obstacles do, but are edited through their point. */
public enum SightPart implements Blocker {
    RANGE,
    VIEW;

    /** The point about which the range is drawn: p, unless only q has a view. */
    public static PointPart looker(Scene scene) {
        return scene.sight().p() == null && scene.sight().q() != null ? PointPart.Q : PointPart.P;
    }

    @Override
    public <T> T matchIndex(IntFunction<T> obstacle, IntFunction<T> hole, Supplier<T> surroundings) {
        return surroundings.get();
    }

    @Override
    public Optional<SightPart> asLimit() {
        return Optional.of(this);
    }

    @Override
    public boolean existsIn(Scene scene) {
        return this == RANGE ? scene.sight().hasRange() : scene.sight().hasView();
    }

    @Override
    public String name(Scene scene) {
        return this == RANGE ? "the range" : "the field of view";
    }

    @Override
    public String label(Scene scene) {
        return this == RANGE ? "range" : "view";
    }

    /** What the pairs that it takes are called. */
    public String shareName() {
        return this == RANGE ? "out of range" : "out of view";
    }

    /** The disk about the {@link #looker} that holds what it can see. */
    @Override
    public Body body(Scene scene) {
        Sight sight = scene.sight();
        return new Disk(looker(scene).center(scene), sight.hasRange() ? sight.range() : Limits.MAGNITUDE);
    }

    @Override
    public Scene with(Scene scene, Body body) {
        throw new BadInputException(name(scene) + " has no outline to replace");
    }

    @Override
    public Part editedAs(Scene scene) {
        return looker(scene);
    }
}
