package penumbra.internal.app.side;

import java.util.List;
import javafx.css.PseudoClass;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.controls.NumberText;
import penumbra.internal.scene.View;
import penumbra.internal.views.overlays.Show;

/** The number, large, with its error, the bar of shares and one remark. It fades while it is not that of the scene shown. */
public final class Readout extends VBox {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");
    private static final PseudoClass LONG = PseudoClass.getPseudoClass("long");

    private final Editor editor;
    private final Label title = Controls.label("", "heading");
    private final Label value = named("probability", "…");
    private final Label error = named("error", "");
    private final Label remark = Controls.label("", "muted");

    public Readout(Editor editor) {
        this.editor = editor;
        getStyleClass().addAll("section", "readout");
        title.setWrapText(true);
        title.setMinHeight(USE_PREF_SIZE);
        remark.setId("remark");
        remark.setWrapText(true);
        Controls.tipped(remark, "…").getTooltip().textProperty().bind(remark.textProperty());
        ChoiceBox<Choice<Double>> digits = Controls.chooser(
                "digits",
                List.of(new Choice<>(1e-4, "4 digits"), new Choice<>(1e-6, "6 digits"), new Choice<>(1e-9, "9 digits")),
                editor.display.tolerance.get());
        digits.setMinWidth(USE_PREF_SIZE);
        digits.valueProperty().addListener((property, was, is) -> editor.display.tolerance.set(is.value()));
        editor.display.presenting.onChange((was, is) -> Controls.show(digits, !is));
        Label unknown = named("unknown", "?");
        Controls.show(unknown, false);
        editor.display.numberHidden.onChange((was, is) -> Controls.show(unknown, is));
        HBox number = Controls.row(unknown, value, error);
        number.getStyleClass().add("number");
        getChildren()
                .addAll(
                        Controls.row(title, Controls.spacer(), Controls.tipped(digits, "How many digits to compute")),
                        number,
                        new ShareBar(editor),
                        remark);
        editor.number.applies.watch(applies -> Controls.show(this, applies));
        NumberText.onChange(editor.number, editor.shares, editor.document, this::show);
        show();
    }

    private static Label named(String id, String text) {
        Label label = new Label(text);
        label.setId(id);
        label.setMinWidth(USE_PREF_SIZE);
        return label;
    }

    private void show() {
        NumberText text = NumberText.of(editor.number, editor.shares, editor.document);
        pseudoClassStateChanged(STALE, editor.number.stale.get());
        title.setText(text.title());
        value.setText(text.value());
        value.pseudoClassStateChanged(LONG, text.value().length() > 8);
        error.setText(text.error());
        remark.setText(text.remark().text());
        // A pinned cell's remark comes on top of any other. The room for it must not come and go as the pointer moves.
        View view = editor.document.view();
        remark.pseudoClassStateChanged(LONG, view.probe() != null && Show.PARTITION.isOn(view));
        remark.pseudoClassStateChanged(STALE, !text.remark().current());
    }
}
