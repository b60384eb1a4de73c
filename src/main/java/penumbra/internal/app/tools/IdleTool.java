package penumbra.internal.app.tools;

import java.util.function.Consumer;
import java.util.function.Supplier;
import penumbra.internal.views.page.Pen;

/** Stands in while the pointer is used for annotating, which both panes share. */
record IdleTool(Supplier<String> hints) implements Tool {
    @Override
    public String hint() {
        return hints.get();
    }

    @Override
    public void moved(Pointer pointer) {}

    @Override
    public void pressed(Pointer pointer) {}

    @Override
    public void dragged(Pointer pointer) {}

    @Override
    public void released(Pointer pointer) {}

    @Override
    public void left() {}

    @Override
    public boolean cancel() {
        return false;
    }

    @Override
    public Consumer<Pen> overlay() {
        return pen -> {};
    }
}
