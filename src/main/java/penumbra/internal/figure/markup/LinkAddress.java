package penumbra.internal.figure.markup;

import java.nio.charset.StandardCharsets;
import java.util.Locale;
import penumbra.internal.scene.BadInputException;

/** Checks where a link in a lesson leads, and spells that in characters that no output takes for its own syntax. */
final class LinkAddress {
    private static final String KEPT = "-._~:/?#@!&()*+,;=%";
    private static final String HEX = "0123456789ABCDEF";

    private LinkAddress() {}

    /** Refuses all but web and mail addresses, as any other could run a script or open a file. */
    static String of(String typed) {
        if (!typed.toLowerCase(Locale.ROOT).matches("(https?://|mailto:)[^/?#].*")) {
            throw new BadInputException("a link must start with https://, http:// or mailto:, and “" + typed
                    + "” does not; write \\[ for the bracket itself");
        }
        StringBuilder address = new StringBuilder();
        for (byte each : typed.getBytes(StandardCharsets.UTF_8)) {
            if (each > 0 && (Character.isLetterOrDigit((char) each) || KEPT.indexOf(each) >= 0)) {
                address.append((char) each);
            } else {
                address.append('%').append(HEX.charAt(each >> 4 & 15)).append(HEX.charAt(each & 15));
            }
        }
        return address.toString();
    }
}
