package penumbra.internal.views.compose;

import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import penumbra.internal.probability.Sweep;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Limits;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Motion;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.scene.Wording;
import penumbra.internal.views.page.DragTarget;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.plots.SweepView;

/**
 * A scene and its view, changing in equal steps. Frames count from 0.
 *
 * @param view what becomes of a panel's view in a frame
 * @param caption where a frame stands, as plain text
 */
public record Film(
        int frames, IntFunction<Scene> scene, BiFunction<View, Integer, View> view, IntFunction<String> caption) {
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

    /** A quantity varies, or q walks a path. */
    public static Film of(Sweep sweep, int frames) {
        DoubleUnaryOperator value = i -> sweep.from() + (sweep.to() - sweep.from()) * i / (frames - 1);
        double step = Math.abs(sweep.to() - sweep.from()) / (frames - 1);
        int decimals = step == 0 ? 2 : (int) Math.max(0, Math.min(12, 1 - Math.floor(Math.log10(step))));
        String name =
                sweep.variable() == null ? "walked" : SweepView.name(sweep).toString() + " =";
        return new Film(
                frames,
                i -> sweep.sceneAt(value.applyAsDouble(i)),
                (view, i) -> view,
                i -> name
                        + String.format(Locale.ROOT, " %." + decimals + "f", value.applyAsDouble(i))
                                .replace('-', '−'));
    }

    /** The pinned line turns, or ε changes. */
    public static Film of(ViewedScene viewed, Motion motion, int frames) {
        BiFunction<View, Integer, View> view = (start, i) -> motion.at(start, i / (frames - 1.0));
        return new Film(frames, i -> viewed.scene(), view, i -> motion.caption(view.apply(viewed.view(), i)));
    }

    /** The pinned line turns about its own point, between two angles in degrees. */
    public static Film turning(ViewedScene viewed, double from, double to, int frames) {
        Line probe = viewed.view().probe();
        if (probe == null) {
            throw new BadInputException("no line is pinned, so there is none to turn");
        }
        Limits.requireNumber(from, "the first angle");
        Limits.requireNumber(to, "the last angle");
        return of(viewed, new Motion.Turn(probe.point(), Math.toRadians(from), Math.toRadians(to)), frames);
    }

    public static Film refining(ViewedScene viewed, double from, double to, int frames) {
        return of(
                viewed,
                new Motion.Refine(new View.Picks(from, 0, 0).epsilon(), new View.Picks(to, 0, 0).epsilon()),
                frames);
    }

    /** A frame's scene, whose labels keep the sides that they have in some panels, so that they do not hop about. */
    public static Scene steadied(Scene scene, List<Panel> panels, Look look) {
        Artwork artwork = scene.artwork();
        for (DragTarget target :
                panels.stream().flatMap(panel -> panel.dragTargets().stream()).toList()) {
            Wording wording = target.subject().wording(artwork);
            // A label right on its place has no side to keep, and may still be left out where it finds no room.
            if (target.role() == DragTarget.Role.LABEL && wording.offset() == null && target.isAside(look)) {
                artwork = target.subject().withWording(artwork, target.kept(wording, look));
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
