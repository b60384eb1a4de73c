package penumbra.internal.lessons;

import java.util.ArrayList;
import java.util.List;
import penumbra.internal.io.Json;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;

/** Reads the markup of a lesson's text: {@code $inline$}, {@code $$display$$}, {@code *stress*}, {@code {{number}}}. */
final class ProseReader {
    private static final int MOST_PARAGRAPHS = 12;

    private final String source;
    private final List<Prose.Span> spans = new ArrayList<>();
    private final StringBuilder words = new StringBuilder();
    private boolean stressed;
    private int at;

    private ProseReader(String source) {
        this.source = source;
    }

    /** One paragraph, or a list of them. */
    static Prose read(Json json, int mostCharacters, Work work) {
        List<Json> paragraphs = json.isList() ? json.list() : List.of(json);
        if (paragraphs.size() > MOST_PARAGRAPHS
                || paragraphs.stream().mapToLong(each -> each.text().length()).sum() > mostCharacters) {
            throw json.fail("this text may have at most " + MOST_PARAGRAPHS + " paragraphs and " + mostCharacters
                    + " characters");
        }
        List<Prose.Span> spans = new ArrayList<>();
        for (Json paragraph : paragraphs) {
            if (!spans.isEmpty()) {
                spans.add(new Prose.Break());
            }
            spans.addAll(paragraph.checking(() -> new ProseReader(paragraph.text()).paragraph(work)));
        }
        return new Prose(spans);
    }

    private List<Prose.Span> paragraph(Work work) {
        if (source.chars().anyMatch(c -> c < ' ')) {
            throw new BadInputException("the text has a control character. In JSON a backslash is doubled, as in"
                    + " \\\\frac, and paragraphs are the items of a list");
        }
        while (at < source.length()) {
            work.check();
            if (source.startsWith("\\", at) && at + 1 < source.length() && "$*{".indexOf(source.charAt(at + 1)) >= 0) {
                words.append(source.charAt(at + 1));
                at += 2;
            } else if (source.startsWith("$$", at)) {
                spans.add(Formula.of(between("$$", "$$"), true));
            } else if (source.startsWith("$", at)) {
                spans.add(Formula.of(between("$", "$"), false));
            } else if (source.startsWith("{{", at)) {
                spans.add(Quantity.parse(between("{{", "}}")));
            } else if (source.startsWith("*", at)) {
                endWords();
                stressed = !stressed;
                at++;
            } else {
                words.append(source.charAt(at++));
            }
        }
        if (stressed) {
            throw new BadInputException("a * is not closed; write \\\\* for the character itself");
        }
        endWords();
        return spans;
    }

    private String between(String open, String close) {
        endWords();
        int start = at + open.length();
        int end = source.indexOf(close, start);
        if (end < 0) {
            throw new BadInputException("the " + open + " at character " + (at + 1) + " has no closing " + close);
        }
        at = end + close.length();
        return source.substring(start, end);
    }

    private void endWords() {
        if (!words.isEmpty()) {
            spans.add(new Prose.Words(words.toString(), stressed));
            words.setLength(0);
        }
    }
}
