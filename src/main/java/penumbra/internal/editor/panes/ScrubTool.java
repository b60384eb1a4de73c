package penumbra.internal.editor.panes;

import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.tools.Cursor;
import penumbra.internal.editor.tools.Pointer;
import penumbra.internal.editor.tools.Tool;

/** The pointer on the time bar: a press or a drag shows the moment under it. */
final class ScrubTool implements Tool {
    private final TimePane bar;
    private final Document document;
    private boolean held;

    ScrubTool(TimePane bar, Document document) {
        this.bar = bar;
        this.document = document;
    }

    @Override
    public String hint() {
        return "Click or drag to choose the moment. Scroll to zoom in on a period; right-drag to pan.";
    }

    @Override
    public Cursor cursor() {
        return Cursor.HAND;
    }

    @Override
    public void moved(Pointer pointer) {
        // Pointing alone changes nothing.
    }

    @Override
    public void left() {
        // Nothing is lit.
    }

    @Override
    public void pressed(Pointer pointer) {
        bar.playback.playing.set(false);
        document.commit();
        held = true;
        dragged(pointer);
    }

    @Override
    public void dragged(Pointer pointer) {
        if (held) {
            bar.scrub(pointer.world().x(), pointer.viewport().perPoint());
        }
    }

    @Override
    public void released(Pointer pointer) {
        dragged(pointer);
        held = false;
        document.commit();
    }

    @Override
    public boolean cancel() {
        boolean any = held;
        held = false;
        if (any) {
            document.cancel();
        }
        return any;
    }
}
