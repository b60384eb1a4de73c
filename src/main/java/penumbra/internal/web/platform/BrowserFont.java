package penumbra.internal.web.platform;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSBody;

/** The font of a page's figures: the desktop's where the computer has it, and else one with the same widths. */
public final class BrowserFont {
    public static final String FAMILY = "\"Liberation Sans\", Arial, Helvetica, sans-serif";

    private static final Map<Integer, Double> ADVANCES = new HashMap<>();

    private BrowserFont() {}

    /** The width of a character at size 1. */
    public static double advance(int codePoint) {
        Double known = ADVANCES.get(codePoint);
        if (known == null) {
            known = measure("1000px " + FAMILY, codePoint) / 1000;
            ADVANCES.put(codePoint, known);
        }
        return known;
    }

    @JSBody(
            params = {"font", "code"},
            script = "var pen = document.createElement('canvas').getContext('2d'); pen.font = font;"
                    + "return pen.measureText(String.fromCodePoint(code)).width;")
    private static native double measure(String font, int code);
}
