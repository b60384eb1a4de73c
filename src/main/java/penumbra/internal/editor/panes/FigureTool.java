package penumbra.internal.editor.panes;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.editor.tools.Cursor;
import penumbra.internal.editor.tools.DualTool;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Tool;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.compose.PanelBorder;

/** What the pointer does in a figure away from its labels: it drags the borders, pans a panel, and turns a stack. */
final class FigureTool implements Tool {
    private final FigurePane pane;
    private final Document document;
    private final OpenFigure figure;
    private Optional<PanelBorder> border = Optional.empty();
    private ViewKind kind = ViewKind.PRIMAL;
    private @Nullable Press press;
    private boolean moved;

    /** Where a drag began, and what was there. */
    private record Press(Pointer pointer, FigurePlan plan, double scale, View view) {}

    FigureTool(FigurePane pane, Document document, OpenFigure figure) {
        this.pane = pane;
        this.document = document;
        this.figure = figure;
    }

    Optional<PanelBorder> border() {
        return border;
    }

    @Override
    public String hint() {
        if (border.isPresent()) {
            return "Drag to give the panels other sizes.";
        }
        String own = kind == ViewKind.STACK ? "Drag to turn the stack; scroll to pull it apart. " : "";
        return (kind.isPlane() ? "Drag to pan this panel; scroll to zoom. " : own)
                + "Drag any label or border. Right-click for what the panel shows.";
    }

    @Override
    public Cursor cursor() {
        return border.map(own -> own.upright() ? Cursor.H_RESIZE : Cursor.V_RESIZE)
                .orElse(kind.isPlane() || kind == ViewKind.STACK ? Cursor.OPEN_HAND : Cursor.DEFAULT);
    }

    @Override
    public void moved(Pointer pointer) {
        kind = pointer.pane();
        border = pane.shown().flatMap(shown -> shown.borderAt(pointer.page()));
    }

    @Override
    public void pressed(Pointer pointer) {
        document.commit();
        moved(pointer);
        moved = false;
        press = pane.shown()
                .filter(shown -> border.isPresent() || shown.paper().contains(pointer.page()))
                .flatMap(shown -> figure.plan
                        .get()
                        .map(plan -> new Press(pointer, plan, shown.magnifier().scale(), pane.pointedView())))
                .orElse(null);
    }

    @Override
    public void dragged(Pointer pointer) {
        Press from = press;
        Vec by = from == null ? Vec.ZERO : pointer.page().minus(from.pointer.page());
        moved |= by.length() > Pane.SLACK;
        if (from == null || !moved) {
            return;
        }
        if (border.isPresent()) {
            figure.update("Resize panels", border.get().dragged(from.plan, by.times(1 / from.scale)));
        } else if (kind.isPlane()) {
            pane.show(from.pointer.viewport().panned(by));
        } else if (kind == ViewKind.STACK) {
            pane.changeView("Turn stack", view -> DualTool.turned(from.view, by));
        }
    }

    @Override
    public void released(Pointer pointer) {
        try {
            dragged(pointer);
        } finally {
            press = null;
            document.commit();
        }
    }

    @Override
    public void left() {
        border = press == null ? Optional.empty() : border;
    }

    @Override
    public boolean cancel() {
        boolean any = press != null;
        if (any) {
            press = null;
            document.cancel();
        }
        return any;
    }
}
