package penumbra.internal.web;

import java.util.stream.Stream;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.frames.FrameClock;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.PointPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.compose.Figures;
import penumbra.internal.views.page.Look;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/**
 * Draws some frames of a drag that nobody sees, after the first number, so that the browser has compiled that code
 * before the reader's first drag. It ends as soon as the reader changes anything.
 */
final class WarmUp {
    private static final int FRAMES = 40;
    private static final double MOST_MILLIS = 1500;
    private static final Box PAGE = new Box(0, 0, 500, 400);

    private WarmUp() {}

    static void start(Editor editor) {
        Lane lane = new Lane(editor.notices.threads(), "warm-up", unseen -> {});
        ViewedScene viewed = editor.document.shown();
        Look look = editor.display.look().inMotion(true);
        if (viewed.scene().hasPair()) {
            editor.number.reading.onChange((was, is) -> {
                if (was.isEmpty() && editor.document.shown().equals(viewed)) {
                    lane.submit(work -> draw(viewed, look, editor.clock, work));
                }
            });
            editor.document.onChange(lane::cancel);
        }
    }

    private static void draw(ViewedScene viewed, Look look, FrameClock clock, Work work) {
        AnalysisCache cache = new AnalysisCache();
        Scene scene = viewed.scene();
        double step = scene.p().center().distance(scene.q().center()) / 500;
        double start = clock.now();
        for (int i = 1; i <= FRAMES && clock.now() - start < MOST_MILLIS; i++) {
            work.check();
            ViewedScene moved = new ViewedScene(
                    PointPart.P.movedTo(scene, scene.p().center().plus(new Vec(0, i * step))), viewed.view());
            if (i % 3 == 1) {
                cache.quick(moved).culprits();
            }
            Stream.of(ViewKind.PRIMAL, ViewKind.DUAL)
                    .forEach(kind -> Figures.panel(kind, cache.live(moved), PAGE, look));
        }
    }
}
