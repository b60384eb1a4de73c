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
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.Analysis;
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
    public record ProbeCell(ViewedScene viewed, int edges, Optional<CellShares.Share> share) {}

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
    public void askLayers(ViewedScene viewed) {
        layerLane.submit(work -> {
            Lane.pause(work, SETTLE_MILLIS);
            workspace.cache.thorough(viewed, work).layers();
            Lane.post(() -> revision.set(revision.get() + 1));
        });
    }

    /** @param world what the primal pane shows */
    public void ask(Box world) {
        ViewedScene viewed = workspace.shown();
        View view = viewed.view();
        if (asked.equals(List.of(viewed, world))) {
            return;
        }
        asked = List.of(viewed, world);
        if (view.probe() == null) {
            cell.set(Optional.empty());
        }
        if (view.probe() != null || view.shows(View.Show.SHARES) || view.shows(View.Show.MAP)) {
            lane.submit(work -> compute(viewed, world, work));
        } else {
            lane.cancel();
        }
    }

    private void compute(ViewedScene viewed, Box world, Work work) {
        Lane.pause(work, SETTLE_MILLIS);
        Analysis analysis = workspace.cache.thorough(viewed, work);
        Line probe = viewed.view().probe();
        if (probe != null || viewed.view().shows(View.Show.SHARES)) {
            Map<Long, CellShares.Share> shares = analysis.shares();
            StabbingPartition partition = analysis.partition();
            Optional<ProbeCell> found = Optional.ofNullable(
                            partition == null || probe == null ? null : partition.cellOf(probe))
                    .map(c -> new ProbeCell(
                            viewed,
                            c.edges().size(),
                            Optional.ofNullable(shares == null ? null : shares.get(c.signature()))));
            Lane.post(() -> {
                cell.set(workspace.shown().view().probe() == null ? Optional.empty() : found);
                revision.set(revision.get() + (viewed.view().shows(View.Show.SHARES) ? 1 : 0));
            });
        }
        for (int i = 0; i < Analysis.MAP_NODES.size() && viewed.view().shows(View.Show.MAP); i++) {
            analysis.prepareMap(world, Analysis.MAP_NODES.get(i));
            Lane.post(() -> revision.set(revision.get() + 1));
        }
    }
}
