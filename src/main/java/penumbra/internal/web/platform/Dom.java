package penumbra.internal.web.platform;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import org.teavm.jso.dom.html.HTMLDocument;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.controls.IconPaths;

/** Short ways to make and change the page's elements. A text stays text unless a method's name says HTML. */
public final class Dom {
    private Dom() {}

    /** Takes one event. */
    @JSFunctor
    public interface Listener extends JSObject {
        void handle(Input event);
    }

    /** Is told of something that has no details. */
    @JSFunctor
    public interface Action extends JSObject {
        void run();
    }

    public static HTMLElement byId(String id) {
        return HTMLDocument.current().getElementById(id);
    }

    /** Adds a last child. */
    public static HTMLElement add(HTMLElement parent, String tag, String classes, String text) {
        HTMLElement child = HTMLDocument.current().createElement(tag);
        if (!classes.isEmpty()) {
            child.setClassName(classes);
        }
        child.setTextContent(text);
        parent.appendChild(child);
        return child;
    }

    /** A button with its icon, if there is one of that name. */
    public static HTMLElement button(HTMLElement parent, String id, String icon, String caption, Runnable action) {
        HTMLElement button = add(parent, "button", "", "");
        button.setAttribute("type", "button");
        button.setId(id);
        label(button, icon, caption);
        on(button, "click", event -> action.run());
        return button;
    }

    public static void label(HTMLElement button, String icon, String caption) {
        String path = IconPaths.of(icon);
        button.setInnerHTML(
                path.isEmpty()
                        ? ""
                        : "<svg class=\"icon\" viewBox=\"0 0 16 16\" aria-hidden=\"true\"><path d=\"" + path
                                + "\"/></svg>");
        add(button, "span", "", caption);
    }

    /** Leaves the page alone if the text is there already, as a screen reader would say it again. */
    @JSBody(
            params = {"element", "text"},
            script = "if (element.textContent !== text) element.textContent = text;")
    public static native void text(HTMLElement element, String text);

    @JSBody(
            params = {"element", "shown"},
            script = "if (element.hidden === !!shown) element.hidden = !shown;")
    public static native void show(HTMLElement element, boolean shown);

    @JSBody(
            params = {"element", "enabled"},
            script = "if (element.disabled === !!enabled) element.disabled = !enabled;")
    public static native void enable(HTMLElement element, boolean enabled);

    @JSBody(
            params = {"element", "name", "on"},
            script = "element.classList.toggle(name, !!on);")
    public static native void mark(HTMLElement element, String name, boolean on);

    @JSBody(
            params = {"element", "selector"},
            script = "return !!(element.closest && element.closest(selector));")
    public static native boolean isWithin(HTMLElement element, String selector);

    @JSBody(params = "element", script = "element.focus({preventScroll: true});")
    public static native void focus(HTMLElement element);

    @JSBody(
            params = {"target", "type", "listener"},
            script = "target.addEventListener(type, listener, {passive: false});")
    public static native void on(JSObject target, String type, Listener listener);

    /** Runs an action when the page is hidden or about to close. */
    @JSBody(params = "action", script = """
            window.addEventListener('pagehide', function() { action(); });
            document.addEventListener('visibilitychange', function() { if (document.hidden) action(); });""")
    public static native void onLeaving(Action action);

    /** Hands the reader a file to save. */
    @JSBody(
            params = {"name", "text"},
            script = """
            var link = document.createElement('a');
            link.href = URL.createObjectURL(new Blob([text], {type: 'application/json'}));
            link.download = name;
            link.click();
            setTimeout(function() { URL.revokeObjectURL(link.href); }, 60000);""")
    public static native void download(String name, String text);
}
