package penumbra.internal.web.lessons;

import org.teavm.jso.JSBody;
import org.teavm.jso.dom.html.HTMLElement;
import org.teavm.jso.dom.html.HTMLInputElement;
import penumbra.internal.editor.lessons.Lessons;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.lessons.HandIn;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.web.platform.BrowserStorage;
import penumbra.internal.web.platform.Dom;

/** Shows what a hand-in will hold, asks for the student's name, and saves the file. */
final class HandInDialog {
    private static final String NAME = "student";

    private HandInDialog() {}

    static void build(Lessons lessons, Notices notices) {
        HTMLElement dialog = Dom.byId("hand-in-dialog");
        HTMLInputElement name = (HTMLInputElement) Dom.byId("hand-in-name");
        HTMLElement complaint = Dom.byId("hand-in-complaint");
        Runnable save = () -> {
            try {
                HandIn handIn = lessons.handIn(name.getValue());
                BrowserStorage.write(NAME, handIn.name());
                Dom.download(handIn.fileName() + ".json", handIn.text());
                setOpen(dialog, false);
                notices.tell("Your browser saves " + handIn.fileName() + ".json. Send that file to your teacher.");
            } catch (BadInputException refusal) {
                Dom.text(complaint, Notices.sentence(refusal) + ".");
            }
        };
        Dom.on(
                Dom.byId("hand-in"),
                "click",
                event -> notices.attempt(() -> {
                    HTMLElement contents = Dom.byId("hand-in-contents");
                    contents.setTextContent("");
                    lessons.handInContents().forEach(line -> Dom.add(contents, "li", "", line));
                    name.setValue(BrowserStorage.read(NAME).orElse(""));
                    Dom.text(complaint, "");
                    setOpen(dialog, true);
                }));
        Dom.on(Dom.byId("hand-in-save"), "click", event -> save.run());
        Dom.on(Dom.byId("hand-in-cancel"), "click", event -> setOpen(dialog, false));
        Dom.on(name, "keydown", event -> {
            if (event.getKey().equals("Enter")) {
                event.preventDefault();
                save.run();
            }
        });
    }

    @JSBody(
            params = {"dialog", "open"},
            script = "if (open) dialog.showModal(); else dialog.close();")
    private static native void setOpen(HTMLElement dialog, boolean open);
}
