package penumbra.internal.app.panes;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.layout.VBox;
import penumbra.internal.app.ui.Choice;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.editor.controls.DualTab;
import penumbra.internal.editor.controls.StackSliders;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.ViewKind;

/** The dual pane's tabs and its Show menu, over one sentence that says what the tab shows. */
public final class DualHeader extends VBox {
    /** In the order of the keys 1 to 5. */
    public static final List<Choice<ViewKind>> TABS = DualTab.ALL.stream()
            .map(tab -> new Choice<>(tab.kind(), tab.caption(), tab.tip()))
            .toList();

    private final Document document;
    private final Display display;
    private final Runnable fit;
    private final Label sentence = Controls.label("", "muted");
    private final Hyperlink lesson = Controls.tipped(new Hyperlink("Lesson"), "A short lesson on this picture");
    private final SliderRow epsilon;

    DualHeader(Document document, Display display, Runnable fit, Runnable openLesson) {
        this.document = document;
        this.display = display;
        this.fit = fit;
        sentence.setId("dual-sentence");
        lesson.setId("dual-lesson");
        lesson.setMinWidth(USE_PREF_SIZE);
        lesson.setOnAction(e -> openLesson.run());
        epsilon = new SliderRow(new StackSliders(document, display).epsilon("profile-epsilon"));
        ObjectProperty<ViewKind> tab = new SimpleObjectProperty<>();
        display.dualKind.watch(kind -> tab.set(kind.tab()));
        Node tabs = Controls.segments("tab", TABS, tab, display.dualKind::set);
        document.watchLimits(() -> Controls.show(tabs, document.allows(StepTool.TABS)));
        getChildren()
                .addAll(
                        Controls.header(
                                "Dual",
                                tabs,
                                Controls.spacer(),
                                ShowMenu.dual(document, display),
                                Controls.button("Fit", "Fit the view, and keep it fitted (Shift+F)", "fit-dual", fit)),
                        Controls.caption(sentence, lesson, epsilon));
        document.onChange(this::refresh);
        display.dualKind.onChange((was, is) -> refresh());
        refresh();
    }

    private void refresh() {
        ViewKind kind = display.dualKind.get();
        sentence.setText(DualTab.sentence(kind, document.shown()));
        epsilon.refresh();
        Controls.show(epsilon, kind.showsSteps() && document.allows(StepTool.STACKS));
        Controls.show(lesson, !kind.showsSteps() && !document.isLent());
    }

    ContextMenu contextMenu() {
        MenuItem unpin = Controls.item("Unpin the line", () -> document.look(view -> view.withProbe(null)));
        unpin.setDisable(document.view().probe() == null);
        return new ContextMenu(Controls.item("Fit", fit), unpin);
    }
}
