package penumbra.internal.editor.tools;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Pen;

/** Places a point with each click. A drag is the select tool's, so this one need not be put down to move something. */
final class PointTool implements Tool {
    private static final double SLACK = 5;

    private final Tool placing;
    private final Function<ViewKind, Tool> selecting;
    private Tool active;

    /** While it is not known whether it begins a click or a drag. */
    private @Nullable Pointer press;

    /** @param selecting gives the select tool of a pane */
    PointTool(Tool placing, Function<ViewKind, Tool> selecting) {
        this.placing = placing;
        this.selecting = selecting;
        active = placing;
    }

    @Override
    public String hint() {
        return active.hint();
    }

    @Override
    public void moved(Pointer pointer) {
        active.moved(pointer);
    }

    @Override
    public void pressed(Pointer pointer) {
        press = pointer;
        active.pressed(pointer);
    }

    @Override
    public void dragged(Pointer pointer) {
        Pointer first = press;
        if (first != null && first.page().distance(pointer.page()) > SLACK) {
            press = null;
            use(selecting.apply(first.pane()));
            active.moved(first);
            active.pressed(first);
        }
        active.dragged(pointer);
    }

    @Override
    public void released(Pointer pointer) {
        active.released(pointer);
        if (active != placing) {
            use(placing);
        }
    }

    private void use(Tool next) {
        active.cancel();
        active.left();
        active = next;
    }

    @Override
    public void left() {
        active.left();
    }

    @Override
    public boolean cancel() {
        press = null;
        boolean any = active.cancel();
        active = placing;
        return any;
    }

    @Override
    public Consumer<Pen> overlay() {
        return active.overlay();
    }
}
