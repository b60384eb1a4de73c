package penumbra.internal.analysis;

import java.util.Optional;
import penumbra.internal.probability.Direct;
import penumbra.internal.scene.Distribution;
import penumbra.internal.scene.RoomPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.work.Work;

/** Tells a point that lies wholly inside the solids, and so sees nothing, from one that is merely cut off. */
final class Burial {
    /** A probability that six decimals show as 0. */
    static final double NEVER = 5e-7;

    private Burial() {}

    static Optional<String> of(Scene scene, Work work) {
        return of("p", scene.p(), scene, work).or(() -> of("q", scene.q(), scene, work));
    }

    private static Optional<String> of(String name, Distribution point, Scene scene, Work work) {
        if (Result.attempt(() -> Direct.free(scene, point, work)).known().orElse(1.0) >= NEVER) {
            return Optional.empty();
        }
        Vec at = Regions.polygonOf(Regions.heaviest(point))
                .map(uniform -> Vec.of(uniform.region().getInteriorPoint().getCoordinate()))
                .orElseGet(() -> Regions.heaviest(point).center());
        String place = Pointing.solidAt(scene, at)
                .map(blocker -> blocker.equals(RoomPart.ROOM) ? "outside the room" : "inside " + blocker.name(scene))
                .orElse("inside the solids");
        return Optional.of(name + " lies " + place + ", so it sees nothing.");
    }
}
