package penumbra.internal.app.model;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.value.ObservableValue;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.analysis.Result;
import penumbra.internal.analysis.Shares;
import penumbra.internal.edit.Lock;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.Obstacle;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.LinkedFocus;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.work.Work;

/** How the pairs of the scene on show divide, which share is pointed at, and a remark on what is selected or pinned. */
public final class LiveShares {
    /** The remarks are less important than the number, and get no more decimals than this. */
    private static final double TOLERANCE = 1e-4;

    private final Workspace workspace;
    private final Lane shareLane;
    private final Lane focusLane;
    private final Lane remarkLane;
    private final ReadOnlyObjectWrapper<Optional<Split>> split = new ReadOnlyObjectWrapper<>(Optional.empty());
    private final ReadOnlyObjectWrapper<Focus> lit = new ReadOnlyObjectWrapper<>(Focus.NONE);
    private final ReadOnlyObjectWrapper<Remark> remark = new ReadOnlyObjectWrapper<>(new Remark("", true));
    private @Nullable Scene askedScene;
    private List<?> askedRemark = List.of();

    /** The shares of one scene, with its culprits. */
    public record Split(Shares shares, Culprits culprits) {}

    /** @param current false while it is that of an earlier scene */
    public record Remark(String text, boolean current) {}

    public LiveShares(Workspace workspace) {
        this.workspace = workspace;
        shareLane = workspace.lane("shares");
        focusLane = workspace.lane("focus");
        remarkLane = workspace.lane("remark");
        workspace.onChange(this::ask);
        workspace.focus.addListener((property, was, is) -> askLit());
        lit.addListener((property, was, is) -> ask());
        ask();
    }

    public ObservableValue<Optional<Split>> split() {
        return split.getReadOnlyProperty();
    }

    /** The share that is pointed at, as {@link Focus#share} gives it. */
    public ObservableValue<Focus> lit() {
        return lit.getReadOnlyProperty();
    }

    public ObservableValue<Remark> remark() {
        return remark.getReadOnlyProperty();
    }

    public void stop() {
        List.of(shareLane, focusLane, remarkLane).forEach(Lane::cancel);
    }

    private void ask() {
        ViewedScene viewed = workspace.shown();
        if (viewed.scene() != askedScene) {
            askedScene = viewed.scene();
            Runnable done = workspace.presenter.expect();
            shareLane.submit(
                    work -> {
                        publish(workspace.cache.quick(viewed));
                        done.run();
                        workspace.rest.await(work);
                        publish(workspace.cache.thorough(viewed, work));
                    },
                    done);
        }
        Optional<Integer> selected = subject(viewed.scene());
        List<?> inputs =
                List.of(viewed.scene().bare(), viewed.view().withPrimal(null).withDual(null), selected);
        if (!inputs.equals(askedRemark)) {
            boolean sameSubject = !askedRemark.isEmpty() && askedRemark.get(2).equals(selected);
            askedRemark = inputs;
            remark.set(new Remark(sameSubject ? remark.get().text : "", false));
            remarkLane.compute(work -> remarkOn(viewed, selected, work), text -> remark.set(new Remark(text, true)));
        }
    }

    /** The obstacle that is pointed at outside the dual, or else the one that is selected. */
    private Optional<Integer> subject(Scene scene) {
        if (workspace.document.state().mode().locks().containsAll(EnumSet.allOf(Lock.class))) {
            // A lesson locks everything while it asks for a prediction, which this remark could give away.
            return Optional.empty();
        }
        Optional<Integer> pointed = lit.get() instanceof Focus.OnBlocker on
                        && on.blocker().existsIn(scene)
                        && !(workspace.focus.get() instanceof Focus.OnLine)
                ? on.blocker().asObstacle().map(ObstaclePart::index)
                : Optional.empty();
        return pointed.or(
                () -> Optional.ofNullable(workspace.document.selection().only())
                        .filter(part -> part.existsIn(scene))
                        .flatMap(Part::asObstacle)
                        .map(ObstaclePart::index));
    }

    private void publish(Analysis analysis) {
        Optional<Shares> known = analysis.shares().known();
        Culprits culprits = analysis.culprits();
        Optional<Split> found = known.map(shares -> new Split(shares, culprits));
        workspace.presenter.present(() -> {
            workspace.culprits.set(Optional.of(culprits));
            split.set(found);
        });
    }

    private void askLit() {
        Focus focus = workspace.focus.get();
        ViewedScene viewed = workspace.shown();
        focusLane.compute(work -> LinkedFocus.share(focus, workspace.cache.quick(viewed)), lit::set);
    }

    private String remarkOn(ViewedScene viewed, Optional<Integer> selected, Work work) {
        workspace.rest.await(work);
        Analysis analysis = workspace.cache.thorough(viewed, work);
        return selected.map(index -> switched(viewed.scene(), index, work))
                .or(analysis::burial)
                .or(() -> cell(analysis))
                .or(() -> Result.attempt(() -> inSolids(viewed.scene(), work))
                        .known()
                        .flatMap(found -> found))
                .orElse(
                        viewed.scene().obstacleVertexCount() == 0
                                ? ""
                                : "A pair counts for the first obstacle in its way."
                                        + (viewed.scene().obstacles().isEmpty()
                                                ? ""
                                                : " Point at one for P without it."));
    }

    /** What P would be without an obstacle, or with it if it is switched off. */
    private static String switched(Scene scene, int index, Work work) {
        Obstacle obstacle = scene.obstacles().get(index);
        Scene other = scene.with(index, obstacle.with(Obstacle.Flag.OFF, obstacle.blocks()));
        return Result.attempt(() -> new Direct().probability(other, TOLERANCE / 2, work))
                .known()
                .map(p -> "P would be " + p.digits(TOLERANCE).value() + (obstacle.blocks() ? " without " : " with ")
                        + scene.nameOf(index) + ".")
                .orElse("");
    }

    private static Optional<String> cell(Analysis analysis) {
        Line probe = analysis.view().probe();
        if (probe == null || !Show.PARTITION.isOn(analysis.view())) {
            return Optional.empty();
        }
        return analysis.partition()
                .known()
                .map(partition -> partition.cellOf(probe))
                .flatMap(cell -> analysis.cellShares().known().map(shares -> shares.get(cell.signature())))
                .map(share -> String.format(
                        Locale.ROOT,
                        "Of the pairs in P₁ × P₂, ℓ’s cell has %.2f%% clear and %.2f%% blocked.",
                        100 * share.visible(),
                        100 * (share.mass() - share.visible())));
    }

    /** Said only where it is a twentieth of the pairs or more. */
    private static Optional<String> inSolids(Scene scene, Work work) {
        double free = Direct.bothFree(scene, work);
        if (free > 0.95 || free < 1e-3) {
            return Optional.empty();
        }
        Estimate p = new Direct().probability(scene, free * TOLERANCE / 2, work);
        return Optional.of(String.format(
                Locale.ROOT,
                "In %.1f%% of the pairs, p or q is inside a solid. For the rest, P is %s.",
                100 * (1 - free),
                new Estimate(p.value() / free, p.error() / free)
                        .digits(TOLERANCE)
                        .value()));
    }
}
