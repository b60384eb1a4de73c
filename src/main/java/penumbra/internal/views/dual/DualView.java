package penumbra.internal.views.dual;

import java.util.Optional;
import java.util.function.Function;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.overlays.Bitangents;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.painters.DualPen;

/** The dual plane, in which each point is a line: the light, and the paper's structures over it. */
public final class DualView {
    private DualView() {}

    /** The chart box on show: the stored one, or else one that fits the light or the regions, and the marks. */
    public static Box box(Analysis analysis) {
        Box stored = analysis.view().dual();
        if (stored != null) {
            return stored.resolvable();
        }
        if (!analysis.scene().hasPair()) {
            return MarkFit.alone(analysis);
        }
        return MarkFit.widened(
                Show.LIGHT.isDrawn(analysis.scene(), analysis.view()) ? analysis.lightBox() : analysis.regionsBox(),
                analysis);
    }

    public static Panel draw(Analysis analysis, Box page, Look look) {
        Pen pen = Pen.of(analysis, ViewKind.DUAL, new Viewport(box(analysis), Plot.area(page, look)), look);
        DualPen dual = new DualPen(analysis.chart(), pen.viewport());
        Show.drawn(analysis).forEach(overlay -> overlay.dual(analysis, pen));
        DualHighlights.pinned(analysis, pen);
        Function<Vec, Optional<Focus>> bitangent = Bitangents.pointerInDual(analysis, pen.viewport());
        return DualAxes.finish(analysis, pen, page)
                .pointing(
                        at -> bitangent
                                .apply(at)
                                .or(() -> dual.lineAt(at).map(Focus.OnLine::new))
                                .orElse(Focus.NONE),
                        (over, focus) -> {
                            DualHighlights.share(analysis, over, focus);
                            DualHighlights.focus(analysis, over, focus);
                        });
    }
}
