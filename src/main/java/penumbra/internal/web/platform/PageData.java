package penumbra.internal.web.platform;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** What the export put into the page, besides its formulas. */
public interface PageData extends JSObject {
    /** Whether the text is that of a lesson file, and not of a scene file. */
    @JSProperty
    boolean isLesson();

    @JSProperty
    String getText();

    /** For a scene: the name of the dual pane's first tab. */
    @JSProperty
    String getTab();

    /** For a scene: the names of its locks. */
    @JSProperty
    String[] getLocks();
}
