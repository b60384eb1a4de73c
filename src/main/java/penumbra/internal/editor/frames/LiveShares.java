package penumbra.internal.editor.frames;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Analysis;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.analysis.Result;
import penumbra.internal.analysis.Shares;
import penumbra.internal.edit.Lock;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Value;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Blocker;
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

    private static final int LAYERS_NAMED = 3;
    private static final double LEAST_NAMED = 0.005;

    public final Value<Optional<Split>> split = new Value<>(Optional.empty());

    /** The colours that the blockers have, which change far less often than their shares. */
    public final Value<Map<Blocker, String>> colors = new Value<>(Map.of());

    /** The share that is pointed at, as {@link LinkedFocus#share} gives it. */
    public final Value<Focus> lit = new Value<>(Focus.NONE);

    public final Value<Remark> remark = new Value<>(new Remark("", true));

    private final Document document;
    private final Hover hover;
    private final AnalysisCache cache;
    private final RestLane shareLane;
    private final RestLane remarkLane;
    private final Follower lighter;
    private @Nullable ViewedScene passed;
    private List<?> askedRemark = List.of();

    /** The shares of one scene, with its culprits. */
    public record Split(Shares shares, Culprits culprits) {}

    /** @param current false while it is that of an earlier scene */
    public record Remark(String text, boolean current) {}

    /** What one quick pass over a scene found. */
    record Pass(ViewedScene viewed, Optional<Split> split) {
        Optional<Estimate> inSight() {
            return split.map(found -> new Estimate(found.shares.inSight(), found.shares.error()));
        }
    }

    public LiveShares(Document document, Hover hover, FrameClock clock, AnalysisCache cache) {
        this.document = document;
        this.hover = hover;
        this.cache = cache;
        shareLane = clock.restLane("shares");
        remarkLane = clock.restLane("remark");
        lighter = clock.follower("focus", FrameClock.PERIOD, this::findLit);
        document.onChange(this::askRemark);
        document.onState((was, is) -> {
            if (was.history().gesture() != null && is.history().gesture() == null) {
                refine();
            }
        });
        hover.focus.onChange(lighter::invalidate);
        lit.onChange(this::askRemark);
        askRemark();
    }

    /** The colour that the panes give to an obstacle, a hole or the room; empty for grey. */
    public String color(Blocker blocker) {
        return colors.get()
                .getOrDefault(blocker, blocker.existsIn(document.scene()) ? blocker.ownColor(document.scene()) : "");
    }

    /** Makes the quick pass, on the caller's lane. */
    Pass pass(ViewedScene viewed) {
        return new Pass(viewed, splitOf(cache.quick(viewed)));
    }

    /** Shows a quick pass, and has it refined once the scene rests. */
    void show(Pass pass) {
        show(pass.split);
        passed = pass.viewed;
        refine();
    }

    /** The scene has changed. Quick passes can lie further apart than a rest is long, so they alone would not tell. */
    void stir() {
        shareLane.stir();
    }

    /** No colour changes in a gesture. Only after it are two alike ones on the largest shares parted. */
    private void refine() {
        ViewedScene viewed = passed;
        boolean settled = !document.inGesture();
        shareLane.stir();
        if (viewed != null
                && viewed.scene().bare().equals(document.shown().scene().bare())) {
            shareLane.submit(work -> {
                if (settled && cache.settleColors()) {
                    Optional<Split> recoloured = splitOf(cache.quick(viewed));
                    shareLane.lane().post(work, () -> show(recoloured));
                }
                Optional<Split> fine = splitOf(cache.thorough(viewed, work));
                shareLane.lane().post(work, () -> show(fine));
            });
        }
    }

    private void show(Optional<Split> next) {
        split.set(next);
        colors.set(next.map(found -> found.culprits.colors()).orElse(Map.of()));
    }

    private static Optional<Split> splitOf(Analysis analysis) {
        return analysis.shares()
                .known()
                .filter(any -> analysis.scene().tracks().whyUnknown().isEmpty())
                .map(shares -> new Split(shares, analysis.culprits()));
    }

    private void askRemark() {
        ViewedScene viewed = document.shown();
        Optional<Integer> selected = subject(viewed.scene());
        List<?> inputs =
                List.of(viewed.scene().bare(), viewed.view().withPrimal(null).withDual(null), selected);
        if (!inputs.equals(askedRemark)) {
            boolean sameSubject = !askedRemark.isEmpty() && askedRemark.get(2).equals(selected);
            askedRemark = inputs;
            remark.set(new Remark(sameSubject ? remark.get().text : "", false));
            remarkLane.stir();
            remarkLane.compute(work -> remarkOn(viewed, selected, work), text -> remark.set(new Remark(text, true)));
        }
    }

    /** The obstacle that is pointed at outside the dual, or else the one that is selected. */
    private Optional<Integer> subject(Scene scene) {
        if (document.state().mode().locks().containsAll(EnumSet.allOf(Lock.class))) {
            // A lesson locks everything while it asks for a prediction, which this remark could give away.
            return Optional.empty();
        }
        Optional<Integer> pointed = lit.get() instanceof Focus.OnBlocker on
                        && on.blocker().existsIn(scene)
                        && !(hover.focus.get() instanceof Focus.OnLine)
                ? on.blocker().asObstacle().map(ObstaclePart::index)
                : Optional.empty();
        return pointed.or(() -> Optional.ofNullable(document.selection().only())
                .filter(part -> part.existsIn(scene))
                .flatMap(Part::asObstacle)
                .map(ObstaclePart::index));
    }

    private Supplier<Runnable> findLit() {
        Focus focus = hover.focus.get();
        ViewedScene viewed = document.shown();
        return () -> {
            Focus share = LinkedFocus.share(focus, cache.live(viewed));
            return () -> lit.set(share);
        };
    }

    private String remarkOn(ViewedScene viewed, Optional<Integer> selected, Work work) {

        if (!viewed.scene().hasPair()) {
            return "";
        }
        Analysis analysis = cache.thorough(viewed, work);
        return selected.map(index -> switched(viewed.scene(), index, work))
                .or(analysis::burial)
                .or(() -> Stream.of(
                                Result.attempt(() -> inSolids(viewed.scene(), work))
                                        .known()
                                        .flatMap(found -> found),
                                cell(analysis).or(() -> byLayer(analysis, viewed.scene())))
                        .flatMap(Optional::stream)
                        .reduce((first, second) -> first + " " + second))
                .or(() -> Optional.of("A pair counts for the range, then the view, then the first obstacle in its way.")
                        .filter(order -> viewed.scene().sight().isLimited()))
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

    /** Said only where several layers block, and names carry their layers, as those of imported obstacles do. */
    private static Optional<String> byLayer(Analysis analysis, Scene scene) {
        return analysis.shares().known().flatMap(shares -> {
            Map<String, Double> sums = shares.byLayer(scene);
            boolean layered = shares.blocked().keySet().stream()
                    .flatMap(blocker -> blocker.asObstacle().stream())
                    .anyMatch(part -> !sums.containsKey(scene.nameOf(part.index())));
            sums.values().removeIf(share -> share < LEAST_NAMED);
            if (sums.size() < 2 || !layered) {
                return Optional.empty();
            }
            return Optional.of(sums.entrySet().stream()
                    .limit(LAYERS_NAMED)
                    .map(sum -> sum.getKey() + " " + Shares.percent(sum.getValue()))
                    .collect(Collectors.joining(", ", "By layer: ", sums.size() > LAYERS_NAMED ? ", …" : ".")));
        });
    }

    /** Unless the number is conditional, this is said only where it is a twentieth of the pairs or more. */
    private static Optional<String> inSolids(Scene scene, Work work) {
        double free = Direct.bothFree(scene, work);
        if (scene.sight().assumeFree()) {
            return Optional.of("Given that both are in free space, as " + Shares.percent(free) + " of the pairs are.");
        }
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
