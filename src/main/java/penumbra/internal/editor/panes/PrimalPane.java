package penumbra.internal.editor.panes;

import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.Pointing;
import penumbra.internal.analysis.Result;
import penumbra.internal.edit.Snapper;
import penumbra.internal.editor.frames.LiveView;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Value;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Tool;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.editor.tools.Toolbox;
import penumbra.internal.figure.Polyline;
import penumbra.internal.io.imports.crs.LocalMetres;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.probability.Direct;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.views.page.Plot;
import penumbra.internal.views.page.Viewport;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** The primal pane: it shows the scene, and hands the pointer to the current tool. */
public final class PrimalPane extends Pane {
    private static final double SPOT_TOLERANCE = 1e-4;
    private static final double METRES_PER_DEGREE = 111_000;

    private final Toolbox toolbox;
    private final Display display;
    private final Lane spotLane;

    /** Where the keyboard aims a drawing tool. */
    private @Nullable Vec crosshair;

    /** Whether the next picture may have other labels under the resting pointer. */
    private boolean labelsMove;

    // For the spot's lane only.
    private final Direct direct = new Direct();

    public PrimalPane(PaneParts parts) {
        super(parts, "primal");
        toolbox = parts.toolbox();
        display = parts.display();
        spotLane = parts.notices().lane("spot");
        document.onState(this::follow);

        toolbox.onToolChange(() -> {
            crosshair = null;
            display.primalHidden.set(display.primalHidden.get() && toolbox.kind.get() == ToolKind.SELECT);
            showHint();
        });
        // The sweep takes some of the panes' height, and all that was in view stays so.
        display.sweeping.onChange((was, is) -> {
            if (is) {
                zoom(1);
            }
        });
        showHint();
    }

    @Override
    Tool tool() {
        return toolbox.tool();
    }

    @Override
    public void handle(PointerEvent event) {
        crosshair = null;
        super.handle(event);
    }

    /** Where the select tool finds nothing to light up, the picture may: a bitangent. */
    @Override
    void send(BiConsumer<Tool, Pointer> event, Pointer pointer) {
        super.send(event, pointer);
        Panel panel = view.panel();
        Value<Focus> focus = parts.hover().focus;
        if (panel != null
                && !isHeld()
                && toolbox.kind.get() == ToolKind.SELECT
                && focus.get().equals(Focus.NONE)) {
            focus.set(panel.pointer().apply(pointer.page()));
        }
    }

    /** Keys, menus and the wheel change what lies under a resting pointer, so its highlight and hint are found anew. */
    private void follow(Document.State was, Document.State is) {
        if (isHeld() || was.scene() == is.scene() && was.view() == is.view() && was.mode() == is.mode()) {
            return;
        }
        labelsMove = pointAgain();
        if (labelsMove) {
            return;
        }
        if (was.scene().obstacles().size() != is.scene().obstacles().size()) {
            parts.hover().focus.set(Focus.NONE);
        }
        if (was.mode() != is.mode()) {
            showHint();
        }
    }

    private boolean pointAgain() {
        Vec at = resting();
        boolean rests = at != null && !isHeld() && toolbox.kind.get() == ToolKind.SELECT;
        if (at != null && rests) {
            send(Tool::moved, pointerAt(at, false, false, 0));
        }
        return rests;
    }

    public Viewport viewport() {
        return PrimalView.viewport(document.scene(), document.view(), view.page(), display.look());
    }

    @Override
    Viewport navigable() {
        return viewport();
    }

    @Override
    void show(Box world) {
        document.look(view -> view.withPrimal(world));
    }

    @Override
    public void fit() {
        show(PrimalView.fit(document.scene()));
    }

    /** About the middle. */
    public void zoom(double factor) {
        show(viewport().zoomed(viewport().area().center(), factor, factor));
    }

    /** Brings a box into view if it is out of it. */
    public void reveal(Box box) {
        Box seen = viewport().world();
        if (!seen.intersects(box)) {
            show(Box.around(box.center(), seen.width() / 2, seen.height() / 2).union(box.grown(0.2 * box.size())));
        }
    }

    @Override
    Pointer pointerAt(Vec page, boolean shift, boolean free, int clicks) {
        Viewport viewport = viewport();
        Snapper snapper = new Snapper(
                free ? Set.of() : toolbox.activeTargets(),
                viewport.perPoint(),
                Plot.gridStep(viewport, display.look()));
        return new Pointer(ViewKind.PRIMAL, page, viewport, dragTargets(), snapper, shift, clicks);
    }

    /** Moves the keyboard's crosshair by so many points, from the middle at first, and returns it as a pointer. */
    Pointer aim(Vec by, boolean free) {
        Box area = viewport().area();
        Vec at = area.nearest((crosshair == null ? area.center() : crosshair).plus(by));
        crosshair = at;
        return pointerAt(at, false, free, 1);
    }

    /** While the penumbra map shows, it adds how likely p is to see that very spot. */
    @Override
    void showPosition(@Nullable Pointer pointer) {
        Value<String> position = parts.hover().position;
        spotLane.cancel();
        if (pointer == null) {
            position.set("");
            return;
        }
        ViewedScene viewed = document.shown();
        String unit = viewed.scene().site().unit();
        double perPoint = pointer.viewport().perPoint();
        String place = "x " + Hover.coordinate(pointer.world().x(), perPoint) + "   y "
                + Hover.coordinate(pointer.world().y(), perPoint) + (unit.isEmpty() ? "" : " " + unit)
                + degrees(viewed.scene().site(), pointer);
        if (!Show.MAP.isDrawn(viewed.scene(), viewed.view()) || document.inGesture()) {
            position.set(place);
            return;
        }
        position.set(place + "   seen from p: …");
        spotLane.compute(
                work -> seenFromP(viewed.scene(), pointer.world(), work),
                value -> position.set(place + "   seen from p: " + value));
    }

    /** The longitude and the latitude; empty if the scene has no map origin, or the pointer is off the map. */
    private static String degrees(Site site, Pointer pointer) {
        double perPoint = pointer.viewport().perPoint() / METRES_PER_DEGREE;
        return LocalMetres.degrees(site, pointer.world())
                .map(at -> "   " + Hover.coordinate(Math.abs(at.x()), perPoint) + (at.x() < 0 ? "° W  " : "° E  ")
                        + Hover.coordinate(Math.abs(at.y()), perPoint) + (at.y() < 0 ? "° S" : "° N"))
                .orElse("");
    }

    private String seenFromP(Scene scene, Vec spot, Work work) {
        if (scene.sight().assumeFree() && Pointing.solidAt(scene, spot).isPresent()) {
            return "not in free space";
        }
        return Result.attempt(() -> direct.probability(scene.withQ(new ExactPoint(spot)), SPOT_TOLERANCE / 2, work))
                .known()
                .map(found -> found.digits(SPOT_TOLERANCE).value())
                .orElse("out of reach");
    }

    /** A lesson's picture shows no handles until the user reaches for them. */
    private boolean isAtRestInLesson() {
        return document.isLent()
                && resting() == null
                && !isHeld()
                && toolbox.kind.get() == ToolKind.SELECT
                && document.selection().parts().isEmpty();
    }

    @Override
    LiveView.Job job() {
        ViewedScene shown = document.shown();
        // The dual's box is no part of this picture, so panning the dual does not draw it anew.
        ViewedScene viewed = new ViewedScene(shown.scene(), shown.view().withDual(null));
        Look look = display.look();
        Box page = view.page();
        ViewKind beside = display.dualHidden.get() ? ViewKind.DUAL : display.dualKind.get();

        boolean bare = document.preview.get().isPresent() || isAtRestInLesson();
        Consumer<Pen> tool = bare ? pen -> {} : tool().overlay();
        boolean givesAway = !hasPointer()
                && !document.allows(StepTool.DUAL_PREVIEW)
                && parts.hover().focus.get() instanceof Focus.OnLine;
        BiConsumer<Panel, Pen> marks = givesAway ? (panel, pen) -> {} : highlights();
        Vec aim = crosshair;
        boolean again = labelsMove;
        labelsMove = false;
        return new LiveView.Job(
                List.of(viewed, beside, parts.shares().colors.get()),
                look,
                () -> draw(viewed, analysis -> PrimalView.draw(analysis, page, look, beside)),
                marks.andThen((panel, pen) -> {
                    tool.accept(pen);
                    if (aim != null) {
                        List<Polyline> cross = List.of(
                                Polyline.open(aim.x() - 12, aim.y(), aim.x() + 12, aim.y()),
                                Polyline.open(aim.x(), aim.y() - 12, aim.x(), aim.y() + 12));
                        pen.paths(cross, look.line(look.theme().ink(), 1.2));
                    }
                }),
                () -> {
                    if (again) {
                        pointAgain();
                    }
                });
    }
}
