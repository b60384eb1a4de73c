package penumbra.internal.edit;

import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Shapes;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;

/** Tells whether the things of a scene have only been moved. */
final class Shifts {
    /** Of the coordinates' size: each move rounds them anew. */
    private static final double ROUNDING = 1e-9;

    private Shifts() {}

    static boolean only(Scene before, Scene after) {
        return Objects.equals(before.room(), after.room())
                && same(before.p().components(), after.p().components(), Shifts::isShift)
                && same(before.q().components(), after.q().components(), Shifts::isShift)
                && same(
                        before.obstacles(),
                        after.obstacles(),
                        (a, b) -> a.blocks() == b.blocks() && isShift(a.outline(), b.outline()));
    }

    private static <T> boolean same(List<T> before, List<T> after, BiPredicate<T, T> alike) {
        return before.size() == after.size()
                && IntStream.range(0, before.size())
                        .allMatch(i -> before.get(i).equals(after.get(i)) || alike.test(before.get(i), after.get(i)));
    }

    private static boolean isShift(Weighted a, Weighted b) {
        Component moved = b.component();
        BooleanSupplier centred = () -> a.component().movedTo(Vec.ZERO).equals(moved.movedTo(Vec.ZERO));
        return a.weight() == b.weight()
                && a.component()
                        .match(
                                gaussian -> centred.getAsBoolean(),
                                was -> moved.match(
                                        gaussian -> false,
                                        is -> isShift(was.region(), is.region()),
                                        round -> false,
                                        point -> false),
                                round -> centred.getAsBoolean(),
                                point -> centred.getAsBoolean());
    }

    private static boolean isShift(Geometry a, Geometry b) {
        Box both = Box.of(a.getEnvelopeInternal()).union(Box.of(b.getEnvelopeInternal()));
        Vec by = Vec.of(b.getCoordinate()).minus(Vec.of(a.getCoordinate()));
        return Shapes.translated(a, by)
                .equalsExact(
                        b, ROUNDING * both.size() + 1e3 * Math.ulp(both.center().length()));
    }
}
