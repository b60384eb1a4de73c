package penumbra.internal.views.overlays;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.dual.Band;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.figure.Style;
import penumbra.internal.probability.CellShares;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.View;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.painters.DualPen;

/** Each stabbing cell shaded by the part of its pairs that see each other. It takes the light's place. */
final class CellShareOverlay extends Overlay {
    private static final int SHADES = 20;

    CellShareOverlay() {
        super(
                Group.DUAL,
                "Shaded cells",
                "In place of the light, shade each cell by the part of its pairs that see each other");
    }

    @Override
    public boolean applies(Scene scene, View view) {
        return scene.hasPair();
    }

    @Override
    public void dual(Analysis analysis, Pen pen) {
        pen.expect(analysis.cellShares(), "The cells’ shares are being computed")
                .ifPresent(shares -> {
                    Map<Integer, List<Band>> byShade = new TreeMap<>();
                    for (StabbingPartition.Cell cell :
                            analysis.partition().require().cells()) {
                        CellShares.Share share = shares.get(cell.signature());
                        double visible = share == null || share.mass() <= 0 ? 0 : share.visible() / share.mass();
                        byShade.computeIfAbsent((int) Math.min(SHADES - 1, visible * SHADES), k -> new ArrayList<>())
                                .add(cell.band());
                    }
                    DualPen dual = new DualPen(analysis.chart(), pen.viewport());
                    pen.group("shares");
                    byShade.forEach((shade, bands) -> pen.paths(
                            dual.bands(bands), Style.filled(pen.theme().shade((shade + 0.5) / SHADES))));
                    pen.legend().addScale(pen.theme()::shade, SHADES, "part of a cell’s pairs in sight");
                });
    }
}
