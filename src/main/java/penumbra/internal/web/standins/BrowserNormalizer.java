package penumbra.internal.web.standins;

import org.teavm.jso.JSBody;

/** Stands in for {@link java.text.Normalizer}, with the browser's own. */
public final class BrowserNormalizer {
    private BrowserNormalizer() {}

    /** The normal forms, under the names that both platforms give them. */
    public enum Form {
        NFD,
        NFC,
        NFKD,
        NFKC
    }

    public static String normalize(CharSequence text, Form form) {
        return Native.normalize(text.toString(), form.name());
    }

    private static final class Native {
        @JSBody(
                params = {"text", "form"},
                script = "return text.normalize(form);")
        static native String normalize(String text, String form);
    }
}
