package penumbra.internal.editor.state;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.locationtech.jts.algorithm.locate.SimplePointInAreaLocator;
import org.locationtech.jts.geom.Geometry;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.edit.PositionKind;
import penumbra.internal.edit.TrackEdits;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Component;
import penumbra.internal.scene.ComponentPart;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.PositionPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.Weighted;
import penumbra.internal.views.page.Ticks;

/** Edits that the menus and the side panel both offer. */
public final class ObjectEdits {
    /** What has no size of its own gets one in this proportion to the view. */
    private static final double OF_VIEW = 1.0 / 16;

    private static final List<Vec> AROUND = List.of(
            new Vec(0, -1),
            new Vec(0, 1),
            new Vec(1, 0),
            new Vec(-1, 0),
            new Vec(1, -1),
            new Vec(1, 1),
            new Vec(-1, -1),
            new Vec(-1, 1));

    private ObjectEdits() {}

    public static void flag(Document document, Set<Part> parts, Obstacle.Flag flag, boolean on) {
        String verb = switch (flag) {
            case OFF -> on ? "Switch off " : "Switch on ";
            case HIDDEN -> on ? "Hide " : "Show ";
            case LOCKED -> on ? "Lock " : "Unlock ";
        };
        Scene scene = document.scene();
        Scene next = Edits.changed(scene, parts, o -> o.with(flag, on));
        for (MarkPart mark : flag == Obstacle.Flag.LOCKED ? MarkEdits.marks(parts) : List.<MarkPart>of()) {
            next = mark.with(next, mark.in(next).withLocked(on));
        }
        document.edit(verb + Selection.of(parts).name(scene), next);
    }

    /** Leaves p or q out, or brings it back as an exact point on its side of the view. */
    public static void togglePresence(Document document, PointPart point) {
        Scene scene = document.scene();
        if (point.existsIn(scene) || scene.tracks().of(point).isPresent()) {
            document.edit(
                    "Leave out " + point.name(scene),
                    point.withDistribution(TrackEdits.without(scene, point), ExactPoint.ABSENT));
            return;
        }
        Box seen = Objects.requireNonNullElse(document.view().primal(), scene.bounds(3));
        Vec place = seen.center().plus(new Vec((point == PointPart.P ? -1 : 1) * seen.width() / 4, 0));
        document.edit("Add " + point.name(scene), point.movedTo(scene, place), Selection.of(point));
    }

    public static void convert(Document document, PositionPart part, PositionKind kind) {
        Scene scene = TrackEdits.without(document.scene(), part.point());
        document.edit(
                "Change " + part.name(scene),
                part.withDistribution(scene, kind.from(part.distribution(scene), size(document))));
    }

    /** Adds a copy of the part's last component beside it, and selects it. */
    public static void addComponent(Document document, PositionPart part) {
        Scene scene = document.scene();
        PointPart point = part.point();
        List<Weighted> own = part.distribution(scene).components();
        Component model = own.get(own.size() - 1).component();
        Scene next = point.plus(scene, model.movedTo(freePlace(document, point, model)));
        document.edit(
                "Add a part to " + point.name(scene),
                next,
                Selection.of(new ComponentPart(point, point.components(next).size() - 1)));
    }

    /** Of eight places around a component, from those across the line of sight on, the first in view, in the room and clear of the others; or else the first. */
    private static Vec freePlace(Document document, PointPart point, Component model) {
        Scene scene = document.scene();
        Box seen = document.view().primal();
        Geometry room = scene.room();
        BigDecimal rough = Ticks.roundStep(size(document) / 10);
        double step = rough.multiply(BigDecimal.valueOf(
                        Math.ceil(Math.max(model.bounds(2).size(), size(document)) / rough.doubleValue())))
                .doubleValue();
        Vec sight = scene.q().center().minus(scene.p().center());
        List<Vec> places = AROUND.stream()
                .sorted(Comparator.comparingDouble(way -> Math.abs(way.unit().dot(sight))))
                .map(way -> model.center().plus(way.times(step)))
                .toList();
        return places.stream()
                .filter(place -> seen == null || seen.contains(place))
                .filter(place -> room == null || SimplePointInAreaLocator.isContained(place.coordinate(), room))
                .filter(place -> point.distribution(scene).components().stream()
                        .allMatch(other -> other.component().center().distance(place) > step / 2))
                .findFirst()
                .orElse(places.get(0));
    }

    /** The point follows a track through some corners. */
    public static void walk(Document document, PointPart point, List<Vec> corners) {
        Scene scene = document.scene();
        document.edit(
                "Draw the track of " + point.name(scene),
                TrackEdits.drawn(scene, point, corners, size(document) / 4),
                Selection.of(point));
    }

    /** A scene's path becomes the track of q. */
    public static void walkPath(Document document) {
        Scene scene = document.scene();
        Scene pathless = scene.withArtwork(scene.artwork().withPath(List.of()));
        document.edit(
                "Walk the path",
                TrackEdits.drawn(pathless, PointPart.Q, scene.artwork().path(), size(document) / 4));
    }

    private static double size(Document document) {
        Box seen = document.view().primal();
        return seen == null ? 1 : OF_VIEW * seen.size();
    }
}
