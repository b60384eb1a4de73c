package penumbra.internal.web.platform;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import penumbra.internal.figure.FormulaPieces;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Typeset;
import penumbra.internal.figure.markup.ParsedFormula;
import penumbra.internal.scene.BadInputException;

/**
 * The formulas that were typeset when the page was exported. A label that has changed since, as one with a live number
 * does, is put together from their pieces.
 */
public final class CarriedFormulas {
    private static final int KEPT = 2000;
    private static final Map<String, Typeset> KNOWN = new HashMap<>();

    private CarriedFormulas() {}

    /** One formula in the page's data, with the sizes of a {@link Typeset} and its rings as an SVG path. */
    public interface Entry extends JSObject {
        @JSProperty
        String getPath();

        @JSProperty
        double getWidth();

        @JSProperty
        double getAscent();

        @JSProperty
        double getDescent();
    }

    public static Entry require(String latex, boolean display) {
        Entry entry = find(display + latex);
        if (entry == null) {
            throw new BadInputException("this page cannot typeset " + latex);
        }
        return entry;
    }

    public static Typeset typeset(String latex, boolean display) {
        Typeset known = KNOWN.get(display + latex);
        if (known == null) {
            known = find(display + latex) == null
                    ? FormulaPieces.joined(latex, piece -> carried(piece, false))
                    : carried(latex, display);
            if (KNOWN.size() > KEPT) {
                KNOWN.clear();
            }
            KNOWN.put(display + latex, known);
        }
        return known;
    }

    private static Typeset carried(String latex, boolean display) {
        Entry entry = require(latex, display);
        List<Polyline> rings = new ArrayList<>();
        Stream.of(rings(entry.getPath())).forEach(ring -> rings.add(Polyline.ring(numbers(ring))));
        return new Typeset(
                latex, ParsedFormula.of(latex), rings, entry.getWidth(), entry.getAscent(), entry.getDescent());
    }

    @JSBody(params = "key", script = "return penumbraData.formulas[key] || null;")
    private static native @Nullable Entry find(String key);

    @JSBody(params = "path", script = "return path.match(/[^MZ]+/g) || [];")
    private static native String[] rings(String path);

    @JSBody(params = "ring", script = "return Float64Array.from(ring.split(/[L ]/), Number);")
    private static native double[] numbers(String ring);
}
