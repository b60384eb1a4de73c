package penumbra.internal.app.panes;

import java.util.List;
import java.util.function.Consumer;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;
import penumbra.internal.app.model.Document;
import penumbra.internal.app.model.Selection;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.app.tools.Pointer;
import penumbra.internal.app.tools.Tool;
import penumbra.internal.app.tools.ToolKind;
import penumbra.internal.app.tools.Toolbox;
import penumbra.internal.edit.Edits;
import penumbra.internal.edit.Snapper;
import penumbra.internal.edit.Vertex;
import penumbra.internal.figure.Polyline;
import penumbra.internal.scene.Vec;
import penumbra.internal.views.page.Pen;

/** The keys of the primal pane. Arrows nudge the selection, aim a drawing tool's crosshair, or else pan. */
final class PrimalKeys {
    private final Document document;
    private final Toolbox toolbox;
    private final PrimalPane pane;
    private @Nullable Vec crosshair;
    private boolean space;
    private boolean nudging;

    PrimalKeys(Workspace workspace, Toolbox toolbox, PrimalPane pane) {
        this.document = workspace.document;
        this.toolbox = toolbox;
        this.pane = pane;
        pane.canvas()
                .setOnKeyPressed(e -> workspace.attempt(() -> {
                    if (pressed(e)) {
                        e.consume();
                        pane.showHint();
                    }
                }));
        pane.canvas().setOnKeyReleased(e -> release());
        pane.canvas().focusedProperty().addListener((property, was, is) -> release());
    }

    boolean holdsSpace() {
        return space;
    }

    void hideCrosshair() {
        crosshair = null;
    }

    /** A key held down repeats, and all of that is one undo step. */
    private void release() {
        space = false;
        if (nudging) {
            nudging = false;
            document.commit();
        }
    }

    private boolean pressed(KeyEvent e) {
        Tool tool = toolbox.tool();
        return switch (e.getCode()) {
            case LEFT -> arrow(new Vec(-1, 0), e);
            case RIGHT -> arrow(new Vec(1, 0), e);
            case UP -> arrow(new Vec(0, 1), e);
            case DOWN -> arrow(new Vec(0, -1), e);
            case SPACE -> place(e);
            case ENTER -> tool.confirm();
            case BACK_SPACE -> tool.takeBack();
            case ESCAPE -> escape();
            default -> false;
        };
    }

    private boolean escape() {
        if (toolbox.tool().cancel()) {
            return true;
        }
        if (toolbox.kind.get() != ToolKind.SELECT) {
            toolbox.kind.set(ToolKind.SELECT);
            return true;
        }
        boolean any = !document.selection().parts().isEmpty();
        document.select(Selection.NONE);
        return any;
    }

    private Pointer aim(KeyEvent e) {
        return pane.pointer(crosshair == null ? pane.viewport().area().center() : crosshair, false, e.isAltDown(), 1);
    }

    private boolean place(KeyEvent e) {
        space = toolbox.kind.get() == ToolKind.SELECT;
        if (!space) {
            Pointer pointer = aim(e);
            crosshair = pointer.page();
            pane.send(Tool::pressed, pointer);
            pane.send(Tool::released, pointer);
        }
        return true;
    }

    private boolean arrow(Vec direction, KeyEvent e) {
        Pointer pointer = aim(e);
        Vec onPage = new Vec(direction.x(), -direction.y()).times(e.isShiftDown() ? 40 : 10);
        if (toolbox.kind.get() != ToolKind.SELECT) {
            crosshair = pointer.viewport().area().nearest(pointer.page().plus(onPage));
            pane.send(Tool::moved, aim(e));
        } else if (document.selection().parts().isEmpty()) {
            pane.show(pointer.viewport().panned(onPage.times(-3)));
        } else if (nudging || !document.inGesture()) {
            Snapper snapper = pointer.snapper();
            double step = snapper.gridStep().doubleValue() / (snapper.targets().contains(Snapper.Target.GRID) ? 1 : 5);
            nudge(direction.times(step * (e.isShiftDown() ? 5 : 1)));
        }
        return true;
    }

    private void nudge(Vec by) {
        Selection selection = document.selection();
        Vertex vertex = selection.vertex();
        nudging = true;
        document.update(
                "Nudge " + selection.name(document.scene()),
                vertex == null
                        ? Edits.moved(document.scene(), document.state().movable(), by)
                        : vertex.moved(
                                document.scene(),
                                vertex.position(document.scene()).plus(by)));
    }

    Consumer<Pen> overlay() {
        Vec at = crosshair;
        return pen -> {
            if (at != null) {
                List<Polyline> cross = List.of(
                        Polyline.open(at.x() - 12, at.y(), at.x() + 12, at.y()),
                        Polyline.open(at.x(), at.y() - 12, at.x(), at.y() + 12));
                pen.paths(cross, pen.look().line(pen.theme().ink(), 1.2));
            }
        };
    }
}
