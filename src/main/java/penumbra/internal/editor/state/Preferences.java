package penumbra.internal.editor.state;

/** What is remembered between runs. A value that makes no sense counts as missing. */
public interface Preferences {
    String text(String key, String otherwise);

    void set(String key, Object value);

    default boolean flag(String key, boolean otherwise) {
        return Boolean.parseBoolean(text(key, String.valueOf(otherwise)));
    }

    /** The stored number if it lies in the range. */
    default double number(String key, double least, double most, double otherwise) {
        try {
            double value = Double.parseDouble(text(key, ""));
            return value >= least && value <= most ? value : otherwise;
        } catch (NumberFormatException missing) {
            return otherwise;
        }
    }

    /** A switch that starts as it was left, and is stored when it changes. */
    default Value<Boolean> option(String key, boolean otherwise) {
        Value<Boolean> option = new Value<>(flag(key, otherwise));
        option.onChange((was, is) -> set(key, is));
        return option;
    }
}
