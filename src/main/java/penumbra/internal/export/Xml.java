package penumbra.internal.export;

import java.util.HashMap;
import java.util.Map;

/** What SVG and Ipe share: escaping, and names that are unique within one document. */
final class Xml {
    /** For each name in use, the last number that was put behind it. */
    private final Map<String, Integer> names = new HashMap<>();

    static String escape(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }

    /** With a space in front. */
    static String attribute(String name, String value) {
        return " " + name + "=\"" + escape(value).replace("\"", "&quot;") + "\"";
    }

    /** The name as one word that starts with a letter, and with a number behind it if it is taken. */
    String unique(String wish) {
        String word = wish.replaceAll("[^A-Za-z0-9-]+", "-").replaceFirst("^(?![A-Za-z])", "group-");
        String name = word;
        while (names.putIfAbsent(name, 1) != null) {
            name = word + "-" + names.merge(word, 1, Integer::sum);
        }
        return name;
    }
}
