package penumbra.internal.views.compose;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Plate;

/** A timeline in equal steps. Frames count from 0. */
public record Film(Timeline timeline, int frames) {

    private static final int SAMPLES = 5;

    public Film {
        FilmPlan.requireFrames(frames);
    }

    /** The motion that a figure keeps, if it has one. One that no longer fits the scene is refused. */
    public static Optional<Film> of(FigurePlan plan, ViewedScene viewed) {
        View view = Objects.requireNonNullElse(plan.panels().get(0).view(), viewed.view());
        return Optional.ofNullable(plan.film())
                .map(FilmPlan::span)
                .map(span -> new Film(
                        switch (span.vary()) {
                            case FilmPlan.TURN -> Motion.turning(view, span.from(), span.to());
                            case FilmPlan.RAY -> Motion.Ray.inDegrees(span.from(), span.to());
                            case FilmPlan.REFINE -> new Motion.Refine(span.from(), span.to());
                            default ->
                                FigurePlots.timeline(span, plan.timed(viewed).scene(), "the motion of ");
                        },
                        span.steps()));
    }

    public ViewedScene at(ViewedScene start, int frame) {
        return timeline.at(start, frame / (frames - 1.0));
    }

    public String caption(ViewedScene start, int frame) {
        return timeline.caption(start, frame / (frames - 1.0));
    }

    /** A frame's scene, whose labels keep the sides that they have in a panel, so that they do not hop about. */
    public static Scene steadied(Scene scene, Panel panel, Look look) {
        Artwork artwork = scene.artwork();
        for (DragTarget target : panel.dragTargets()) {
            Wording wording = target.subject().wording(artwork);
            // A label right on its place has no side to keep, and may still be left out where it finds no room.
            if (target.role() == DragTarget.Role.LABEL && wording.offset() == null && target.isAside(look)) {
                artwork = target.subject().withWording(artwork, target.kept(wording, look));
            } else if (target.markup().equals(Plate.SCALE) && wording.offset() == null) {
                artwork = target.subject()
                        .withWording(
                                artwork, target.placed(wording, target.box().center(), panel.viewport(), look));
            }
        }
        return scene.withArtwork(artwork);
    }

    /** The frames that the layout is fitted to: the first, the last and a few between. */
    List<Integer> samples() {
        return spaced(SAMPLES);
    }

    /** The scenes that its colours are chosen from. */
    List<Scene> scenes(ViewedScene start) {
        return spaced(FilmPlan.USUAL_FRAMES).stream()
                .map(i -> at(start, i).scene().bare())
                .toList();
    }

    private List<Integer> spaced(int most) {
        return IntStream.range(0, most)
                .mapToObj(i -> i * (frames - 1) / (most - 1))
                .distinct()
                .toList();
    }
}
