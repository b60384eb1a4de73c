package penumbra.internal.app.side;

import javafx.css.PseudoClass;
import javafx.scene.control.Label;
import penumbra.internal.editor.controls.NumberText;
import penumbra.internal.editor.frames.LiveProbability;
import penumbra.internal.editor.state.Document;

/** The number on one line, for when the side panel is out of sight. */
public final class BareNumber extends Label {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final LiveProbability live;
    private final Document document;

    public BareNumber(LiveProbability live, Document document) {
        this.document = document;
        this.live = live;
        setId("bare-number");
        setMouseTransparent(true);
        live.stale.onChange((was, is) -> pseudoClassStateChanged(STALE, is));
        live.reading.onChange(this::show);
        NumberText.onRenaming(document, this::show);
        live.applies.watch(applies -> setOpacity(applies ? 1 : 0));
        visibleProperty().addListener((property, was, is) -> show());
    }

    private void show() {
        live.reading.get().filter(reading -> isVisible()).ifPresent(reading -> {
            boolean failed = reading.stage() == LiveProbability.Stage.FAILED;
            setText(NumberText.named(reading.title(), document)
                    + (failed ? " is out of reach" : " = " + reading.digits().value()));
        });
    }
}
