package penumbra.internal.web.controls;

import java.util.ArrayList;
import java.util.List;
import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.analysis.Shares;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.controls.NumberText;
import penumbra.internal.editor.controls.Share;
import penumbra.internal.editor.frames.LiveProbability;
import penumbra.internal.lessons.takeaway.Descriptions;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Renamings;
import penumbra.internal.web.platform.Dom;

/** The number with its error, the bar of shares and one remark. A screen reader is told each number once it is final. */
public final class Readout {
    private final Editor editor;
    private final List<HTMLElement> stretches = new ArrayList<>();
    private final List<HTMLElement> keys = new ArrayList<>();
    private List<Share> shares = List.of();

    public Readout(Editor editor) {
        this.editor = editor;
        for (int i = 0; i < Share.MOST; i++) {
            stretches.add(pointable(Dom.add(Dom.byId("share-bar"), "span", "", ""), i));
            HTMLElement key = pointable(Dom.add(Dom.byId("share-key"), "li", "", ""), i);
            Dom.add(key, "span", "", "");
            Dom.add(key, "span", "percent", "");
            keys.add(key);
        }
        NumberText.onChange(editor.number, editor.shares, editor.document, this::showNumber);
        editor.number.applies.watch(applies -> Dom.show(Dom.byId("readout"), applies));
        editor.shares.split.onChange(this::showShares);
        editor.number.applies.watch(applies -> {
            Dom.show(Dom.byId("readout"), applies);
            Dom.text(
                    Dom.byId("primal-caption"),
                    applies ? "The scene: p, q and what stands between them." : "The scene, in the plane.");
        });
        editor.shares.lit.onChange(this::showShares);
        editor.display.numberHidden.onChange(() -> {
            showNumber();
            showShares();
        });
        showShares();
    }

    private HTMLElement pointable(HTMLElement element, int index) {
        Dom.on(
                element,
                "pointerenter",
                event -> editor.hover.focus.set(
                        index < shares.size() ? shares.get(index).focus() : Focus.NONE));
        Dom.on(element, "pointerleave", event -> editor.hover.focus.set(Focus.NONE));
        return element;
    }

    private void showNumber() {
        NumberText text = NumberText.of(editor.number, editor.shares, editor.document);
        boolean hidden = editor.display.numberHidden.get();
        Dom.text(Dom.byId("number-title"), text.title());
        Dom.text(Dom.byId("probability"), hidden ? "?" : text.value());
        Dom.text(Dom.byId("error"), hidden ? "" : text.error());
        Dom.text(Dom.byId("remark"), hidden ? "" : text.remark().text());
        Dom.mark(Dom.byId("readout"), "stale", editor.number.stale.get());
        Dom.mark(Dom.byId("remark"), "stale", !text.remark().current());
        if (hidden
                || editor.number
                        .reading
                        .get()
                        .filter(reading -> reading.stage() != LiveProbability.Stage.REFINING)
                        .isPresent()) {
            Dom.text(Dom.byId("spoken"), hidden ? "" : text.title() + " is " + text.value());
            Dom.byId("primal").setAttribute("aria-label", Descriptions.of(ViewKind.PRIMAL, editor.document.shown()));
        }
    }

    private void showShares() {
        shares = editor.display.numberHidden.get() ? List.of() : Share.all(editor.shares, editor.display.theme());
        Focus lit = editor.shares.lit.get();
        boolean anyLit = !lit.equals(Focus.NONE)
                && shares.stream().anyMatch(share -> share.focus().equals(lit));
        for (int i = 0; i < Share.MOST; i++) {
            for (HTMLElement element : List.of(stretches.get(i), keys.get(i))) {
                Dom.show(element, i < shares.size());
                if (i < shares.size()) {
                    paint(element, shares.get(i).paint().rgb(), shares.get(i).share());
                    Dom.mark(element, "dimmed", anyLit && !shares.get(i).focus().equals(lit));
                }
            }
            if (i < shares.size()) {
                Dom.text(
                        (HTMLElement) keys.get(i).getFirstChild(),
                        Renamings.listed(shares.get(i).name(), editor.document.scene()));
                Dom.text(
                        (HTMLElement) keys.get(i).getLastChild(),
                        Shares.percent(shares.get(i).share()));
            }
        }
    }

    @JSBody(
            params = {"element", "rgb", "share"},
            script = """
            element.style.setProperty('--color', '#' + (0x1000000 + rgb).toString(16).slice(1));
            if (element.tagName === 'SPAN') element.style.width = 100 * share + '%';""")
    private static native void paint(HTMLElement element, int rgb, double share);
}
