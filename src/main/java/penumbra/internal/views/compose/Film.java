package penumbra.internal.views.compose;

import java.util.List;
import java.util.stream.IntStream;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Timeline;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Plate;

/** A timeline in equal steps. Frames count from 0. */
public record Film(Timeline timeline, int frames) {
    public static final int MOST_FRAMES = 1000;
    private static final int SAMPLES = 5;

    public Film {
        requireFrames(frames);
    }

    public static int requireFrames(int frames) {
        if (frames < 2 || frames > MOST_FRAMES) {
            throw new BadInputException("the number of frames must be from 2 to the limit of 1,000, not " + frames);
        }
        return frames;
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
        return IntStream.range(0, SAMPLES)
                .mapToObj(i -> i * (frames - 1) / (SAMPLES - 1))
                .distinct()
                .toList();
    }
}
