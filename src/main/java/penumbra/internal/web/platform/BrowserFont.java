package penumbra.internal.web.platform;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** The font of a page's figures: the desktop's where the computer has it, and else one with the same widths. */
public final class BrowserFont {
    public static final String FAMILY = "\"Liberation Sans\", Arial, Helvetica, sans-serif";

    private static final Map<Integer, Double> ADVANCES = new HashMap<>();

    private static final JSObject PEN = pen("1000px " + FAMILY);

    private BrowserFont() {}

    /** The width of a character at size 1. */
    public static double advance(int codePoint) {
        Double known = ADVANCES.get(codePoint);
        if (known == null) {
            known = measure(PEN, codePoint) / 1000;
            ADVANCES.put(codePoint, known);
        }
        return known;
    }

    @JSBody(
            params = "font",
            script =
                    "var context = document.createElement('canvas').getContext('2d'); context.font = font; return context;")
    private static native JSObject pen(String font);

    @JSBody(
            params = {"pen", "code"},
            script = "return pen.measureText(String.fromCodePoint(code)).width;")
    private static native double measure(JSObject pen, int code);
}
