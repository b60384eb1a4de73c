package penumbra.internal.io.imports.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import penumbra.internal.scene.BadInputException;

/** An XML element that knows its line. It is far smaller than a DOM node, so that the largest files fit in memory. */
public final class Element {
    private final String name;
    private final int line;

    /** Names and values in turn. */
    private final String[] attributes;

    private List<Element> children = List.of();
    private String text = "";

    Element(String name, int line, String[] attributes) {
        this.name = name;
        this.line = line;
        this.attributes = attributes;
    }

    void add(Element child) {
        if (children.isEmpty()) {
            children = new ArrayList<>(2);
        }
        children.add(child);
    }

    void setText(String content) {
        text = content;
    }

    public String name() {
        return name;
    }

    public List<Element> children() {
        return children;
    }

    public List<Element> children(String named) {
        return children.stream().filter(child -> child.name.equals(named)).toList();
    }

    public int line() {
        return line;
    }

    public String text() {
        return text;
    }

    /** The attribute's value, or empty. */
    public String get(String attribute) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(attribute)) {
                return attributes[i + 1];
            }
        }
        return "";
    }

    /** The number of characters in the attributes. */
    public int weight() {
        int weight = 0;
        for (String part : attributes) {
            weight += part.length();
        }
        return weight;
    }

    /** Visits this element and all below it, in the order of the file. */
    public void forEach(Consumer<Element> action) {
        action.accept(this);
        children.forEach(child -> child.forEach(action));
    }

    public BadInputException fail(String cause) {
        return new BadInputException(cause).at(place());
    }

    /** Runs a step that knows nothing of XML, and gives its complaint this element's place. */
    public <T> T checking(Supplier<T> step) {
        try {
            return step.get();
        } catch (BadInputException e) {
            throw e.at(place());
        }
    }

    /** As {@link #checking}, for a step with no result. */
    public void run(Runnable step) {
        checking(() -> {
            step.run();
            return this;
        });
    }

    private String place() {
        return "line " + line + ", <" + name + ">";
    }

    /** The start of a text, short enough to quote in a message. */
    public static String brief(String text) {
        return brief(text, 30);
    }

    public static String brief(String text, int length) {
        return (text.length() > length ? text.substring(0, length) + "…" : text).replaceAll("[\\s\\p{Cntrl}]+", " ");
    }
}
