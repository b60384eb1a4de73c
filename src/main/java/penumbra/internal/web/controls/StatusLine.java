package penumbra.internal.web.controls;

import java.util.Map;
import java.util.Optional;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.Editor;
import penumbra.internal.web.platform.BrowserStorage;
import penumbra.internal.web.platform.Dom;
import penumbra.internal.work.Delay;

/** The hint under the panes, and the notices over them. */
public final class StatusLine {
    private static final int NOTICE_MILLIS = 7000;

    /** Where the editor's hints speak of what only the window has. */
    private static final Map<String, String> REWORDED = Map.of(
            "Scroll to zoom", "Ctrl+scroll to zoom",
            "; scroll to pull", "; Ctrl+scroll to pull",
            " Drag a label to move it.", "",
            " The object list or a right-click unlocks it.", "",
            "; unlock it in the object list", "");

    private StatusLine() {}

    /** @param lesson whether the page is a lesson, and so has steps to speak of */
    public static void build(Editor editor, boolean lesson) {
        HTMLElement notice = Dom.byId("notice");
        Delay fading = new Delay(editor.notices.threads(), NOTICE_MILLIS, () -> Dom.text(notice, ""));
        editor.hover.hint.watch(hint -> Dom.text(Dom.byId("hint"), reworded(hint, lesson)));
        editor.notices.onNotice(told -> {
            Dom.text(notice, reworded(told.text(), lesson));
            Dom.mark(notice, "problem", told.problem());
            fading.restart();
            Optional.ofNullable(told.fault())
                    .ifPresent(fault -> log(fault.toString(), JSExceptions.getJSException(fault)));
        });
        Dom.on(notice, "click", event -> Dom.text(notice, ""));
        BrowserStorage.REFUSED.watch(refused -> Dom.show(Dom.byId("unstored"), refused));
    }

    private static String reworded(String sentences, boolean lesson) {
        String text = lesson ? sentences : sentences.replace("his step", "his page");
        for (Map.Entry<String, String> change : REWORDED.entrySet()) {
            text = text.replace(change.getKey(), change.getValue());
        }
        return text;
    }

    @JSBody(
            params = {"text", "cause"},
            script = "console.error(text, cause);")
    private static native void log(String text, JSObject cause);
}
