package penumbra.internal.views.overlays;

import javafx.scene.Group;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.MapBands;
import penumbra.internal.figure.Style;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Pen;

/** The penumbra map: each spot shaded by the probability that p sees it. */
final class MapOverlay extends Overlay {
    MapOverlay() {
        super(Group.PRIMAL, "Penumbra map", "Shade each spot by the probability that p sees it");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.p().isPresent();
    }

    @Override
    public void under(Analysis analysis, Pen pen) {
        Box world = pen.viewport().world();
        pen.expect(analysis.map(world), "The map is being computed").ifPresent(bands -> {
            pen.group("penumbra-map");
            pen.polygon(world.corners(), Style.filled(pen.theme().shade(0.5 / MapBands.STEPS)));
            for (int i = 0; i < bands.levels().size(); i++) {
                pen.paths(
                        pen.viewport().rings(bands.levels().get(i)),
                        Style.filled(pen.theme().shade((i + 1.5) / MapBands.STEPS)));
            }
            pen.legend()
                    .addScale(
                            pen.theme(),
                            MapBands.STEPS,
                            (analysis.scene().sight().assumeFree() ? "chance that a free $p$" : "chance that $p$")
                                    + " sees this spot");
            pen.backLabels();
        });
    }
}
