package penumbra.internal.web.platform;

import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.dom.html.HTMLElement;

/** What the page reads of the browser's pointer, wheel and key events. */
public interface Input extends JSObject {
    @JSProperty
    String getType();

    @JSProperty
    HTMLElement getTarget();

    @JSProperty
    double getClientX();

    @JSProperty
    double getClientY();

    @JSProperty
    int getButton();

    @JSProperty
    int getPointerId();

    @JSProperty
    String getPointerType();

    @JSProperty
    double getDeltaX();

    @JSProperty
    double getDeltaY();

    @JSProperty
    int getDeltaMode();

    @JSProperty
    double getTimeStamp();

    @JSProperty
    String getKey();

    @JSProperty
    boolean isShiftKey();

    @JSProperty
    boolean isCtrlKey();

    @JSProperty
    boolean isAltKey();

    @JSProperty
    boolean isMetaKey();

    @JSProperty
    boolean isCancelable();

    void preventDefault();

    void stopPropagation();
}
