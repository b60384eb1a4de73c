package penumbra.internal.app.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import penumbra.internal.dual.StabbingPartition;
import penumbra.internal.probability.CellShares;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Sheet;
import penumbra.internal.scene.View;
import penumbra.internal.views.Study;
import penumbra.internal.work.Work;

/** Computes, once an edit has settled, what is too slow for a frame: the cells' shares, the fine penumbra map and crowded layers. */
public final class SlowParts {
    private static final int SETTLE_MILLIS = 60;

    private final Workspace workspace;
    private final Lane lane;
    private final Lane layerLane;
    private final ReadOnlyIntegerWrapper revision = new ReadOnlyIntegerWrapper();
    private final ReadOnlyObjectWrapper<Optional<ProbeCell>> cell = new ReadOnlyObjectWrapper<>(Optional.empty());
    private List<?> asked = List.of();

    /** The cell of the pinned line; it has no shares if those are out of reach. */
    public record ProbeCell(Sheet sheet, int edges, Optional<CellShares.Share> share) {}

    public SlowParts(Workspace workspace) {
        this.workspace = workspace;
        lane = workspace.lane("slow");
        layerLane = workspace.lane("layers");
    }

    /** Counts up whenever more is known, so that the panes draw again. */
    public ObservableValue<Number> revision() {
        return revision.getReadOnlyProperty();
    }

    public ObservableValue<Optional<ProbeCell>> cell() {
        return cell.getReadOnlyProperty();
    }

    public void stop() {
        lane.cancel();
        layerLane.cancel();
    }

    /** Any thread may ask. */
    public void askLayers(Sheet sheet) {
        layerLane.submit(work -> {
            Lane.pause(work, SETTLE_MILLIS);
            workspace.studio.thorough(sheet, work).layers();
            Lane.post(() -> revision.set(revision.get() + 1));
        });
    }

    /** @param world what the primal pane shows */
    public void ask(Box world) {
        Sheet sheet = workspace.shown();
        View view = sheet.view();
        if (asked.equals(List.of(sheet, world))) {
            return;
        }
        asked = List.of(sheet, world);
        if (view.probe() == null) {
            cell.set(Optional.empty());
        }
        if (view.probe() != null || view.shows(View.Show.SHARES) || view.shows(View.Show.MAP)) {
            lane.submit(work -> compute(sheet, world, work));
        } else {
            lane.cancel();
        }
    }

    private void compute(Sheet sheet, Box world, Work work) {
        Lane.pause(work, SETTLE_MILLIS);
        Study study = workspace.studio.thorough(sheet, work);
        Line probe = sheet.view().probe();
        if (probe != null || sheet.view().shows(View.Show.SHARES)) {
            Map<Long, CellShares.Share> shares = study.shares();
            StabbingPartition partition = study.partition();
            Optional<ProbeCell> found = Optional.ofNullable(
                            partition == null || probe == null ? null : partition.cellOf(probe))
                    .map(c -> new ProbeCell(
                            sheet,
                            c.edges().size(),
                            Optional.ofNullable(shares == null ? null : shares.get(c.signature()))));
            Lane.post(() -> {
                cell.set(workspace.shown().view().probe() == null ? Optional.empty() : found);
                revision.set(revision.get() + (sheet.view().shows(View.Show.SHARES) ? 1 : 0));
            });
        }
        for (int i = 0; i < Study.MAP_NODES.size() && sheet.view().shows(View.Show.MAP); i++) {
            study.prepareMap(world, Study.MAP_NODES.get(i));
            Lane.post(() -> revision.set(revision.get() + 1));
        }
    }
}
