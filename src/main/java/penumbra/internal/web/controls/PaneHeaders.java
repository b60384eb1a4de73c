package penumbra.internal.web.controls;

import java.util.List;
import java.util.function.Supplier;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.controls.Control;
import penumbra.internal.editor.controls.DualTab;
import penumbra.internal.editor.controls.ShowLists;
import penumbra.internal.editor.controls.StackSliders;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Value;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.web.platform.Dom;

/** The bars above the panes: the dual's tabs and its sentence, each pane's Show menu, and Fit. */
public final class PaneHeaders {
    private final Editor editor;
    private final Display display;
    private final ControlRows rows = new ControlRows();

    private PaneHeaders(Editor editor) {
        this.editor = editor;
        display = editor.display;
    }

    public static void build(Editor editor) {
        PaneHeaders headers = new PaneHeaders(editor);
        ShowLists lists = new ShowLists(editor.document, editor.display);
        headers.addTabs();
        headers.addSentence();
        headers.addRay(lists.ray());
        headers.addEnd("primal", editor.primal, lists::primal);
        headers.addEnd("dual", editor.dual, lists::ofTab);
        headers.follow(headers.rows::refresh);
    }

    private void follow(Runnable viewer) {
        editor.document.onChange(viewer);
        display.dualKind.onChange(viewer);
        viewer.run();
    }

    private void addTabs() {
        for (DualTab tab : DualTab.ALL) {
            HTMLElement button = Dom.button(
                    Dom.byId("tabs"),
                    "tab-" + Lesson.fileName(tab.caption()),
                    "",
                    tab.caption(),
                    () -> display.dualKind.set(tab.kind()));
            button.setTitle(tab.tip());
            display.dualKind.watch(
                    kind -> button.setAttribute("aria-pressed", String.valueOf(kind.tab() == tab.kind())));
        }
        editor.document.watchLimits(() -> {
            Dom.show(Dom.byId("tabs"), editor.document.allows(StepTool.TABS));
            Dom.show(Dom.byId("dual-title"), !editor.document.allows(StepTool.TABS));
        });
        display.dualHidden.watch(hidden -> Dom.mark(Dom.byId("stage"), "single", hidden));
    }

    private void addSentence() {
        HTMLElement sentence = Dom.byId("dual-sentence");
        HTMLElement holder = Dom.byId("dual-epsilon");
        Runnable epsilon =
                ControlRows.slider(holder, new StackSliders(editor.document, display).epsilon("profile-epsilon"));
        follow(() -> {
            boolean steps = display.dualKind.get().showsSteps();
            Dom.text(
                    sentence,
                    DualTab.sentence(display.dualKind.get(), editor.document.shown())
                            .replace("on the left", "in the primal"));
            Dom.show(holder, steps && editor.document.allows(StepTool.STACKS));
            if (steps) {
                epsilon.run();
            }
        });
    }

    private void addRay(Control.Slider ray) {
        HTMLElement holder = Dom.byId("primal-ray");
        Runnable refresh = ControlRows.slider(holder, ray);
        follow(() -> {
            Dom.show(holder, ray.enabled().getAsBoolean());
            if (ray.enabled().getAsBoolean()) {
                refresh.run();
            }
        });
    }

    private void addEnd(String name, Pane pane, Supplier<List<Control>> lines) {
        HTMLElement header = Dom.byId(name + "-header");
        DropDown show = new DropDown(header, "show-in-" + name, "Show", menu -> {
            rows.clear();
            if (pane == editor.primal && editor.document.allows(StepTool.TABS)) {
                Value<Boolean> hidden = display.dualHidden;
                rows.add(
                        menu.panel,
                        new Control.Switch(
                                "show-dual",
                                "The dual pane",
                                "The lines, beside the scene",
                                false,
                                () -> !hidden.get(),
                                () -> true,
                                () -> hidden.set(!hidden.get())));
            }
            lines.get().forEach(line -> rows.add(menu.panel, line));
            rows.refresh();
        });
        Runnable offer = () -> Dom.show(
                show.button,
                editor.document.allows(StepTool.TABS) && pane == editor.primal
                        || !lines.get().isEmpty());
        editor.document.watchLimits(offer);

        display.dualKind.onChange(offer);
        Dom.button(header, "fit-" + name, "", "Fit", pane::fit).setTitle("Show all that matters (F)");
    }
}
