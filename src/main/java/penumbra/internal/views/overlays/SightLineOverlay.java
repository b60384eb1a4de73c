package penumbra.internal.views.overlays;

import java.util.List;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.probability.sampling.Sampling;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Legend;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.painters.SharedStyles;

/** A seeded handful of pairs: segments in the primal, and points in the dual. */
final class SightLineOverlay extends Overlay {
    SightLineOverlay() {
        super(Group.PRIMAL, "Sight lines", "Forty sampled pairs, in both panes");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.hasPair();
    }

    @Override
    public void over(Analysis analysis, Pen pen) {
        pen.use(analysis.sightLines()).ifPresent(all -> {
            pen.group("sight-lines");
            for (boolean clear : new boolean[] {false, true}) {
                List<Segment> lines = segments(all, clear);
                Style style = clear
                        ? pen.look().line(SharedStyles.clear(pen.theme()), 1.1)
                        : pen.look()
                                .line(pen.theme().ink().faded(0.35), 0.7)
                                .dashed(pen.look().size(2));
                pen.segments(lines, style);
                for (Segment line : lines) {
                    pen.dot(line.from(), 1.9, pen.theme().p());
                    pen.dot(line.to(), 1.9, pen.theme().q());
                }
                pen.legend()
                        .add(
                                Legend.Mark.LINE,
                                style,
                                lines.size()
                                        + (clear
                                                ? " clear"
                                                : analysis.scene().sight().isLimited() ? " unseen" : " blocked"));
            }
        });
    }

    @Override
    public void dual(Analysis analysis, Pen pen) {
        pen.use(analysis.sightLines()).ifPresent(all -> {
            pen.group("sight-lines");
            for (boolean clear : new boolean[] {true, false}) {
                Paint paint =
                        clear ? SharedStyles.clear(pen.theme()) : pen.theme().grey(0.75);
                for (Segment line : segments(all, clear)) {
                    pen.dot(analysis.chart().point(Line.through(line.from(), line.to())), clear ? 3.8 : 2.8, paint);
                }
                pen.legend().add(Legend.Mark.DOT, Style.filled(paint), clear ? "a clear pair" : "a blocked pair");
            }
        });
    }

    private static List<Segment> segments(List<Sampling.SightLine> lines, boolean clear) {
        return lines.stream()
                .filter(line -> line.clear() == clear)
                .map(Sampling.SightLine::segment)
                .toList();
    }
}
