package penumbra.internal.export;

import java.awt.Font;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Raster;
import penumbra.internal.figure.Typeface;

/** Finds what a format cannot show of a figure or a text, and says so in sentences for the user. */
public final class Omissions {
    private static final int MOST_NAMED = 5;

    private Omissions() {}

    public static List<String> of(Figure figure, Format format) {
        List<Item> items = leaves(figure.items()).toList();
        List<String> sentences = new ArrayList<>();
        if (format == Format.TIKZ && items.stream().anyMatch(Item.Bitmap.class::isInstance)) {
            sentences.add("TikZ holds no images, so the underlay is left out.");
        }
        sentences.addAll(of(
                items.stream()
                        .map(item ->
                                item instanceof Item.Label label ? label.text().toString() : "")
                        .collect(Collectors.joining()),
                format));
        return sentences;
    }

    /** An SVG leaves its text to the viewer. The other formats draw it letter by letter, from left to right. */
    public static List<String> of(String text, Format format) {
        if (format == Format.SVG) {
            return List.of();
        }
        int[] characters =
                text.codePoints().filter(Omissions::hasInk).distinct().toArray();
        return Stream.concat(
                        named(characters, Omissions::hasNoFont)
                                .map(some -> "No font on this computer has " + some
                                        + ", which the export therefore cannot show. SVG and HTML keep such text."),
                        named(characters, Omissions::runsLeftwards)
                                .map(
                                        some -> "Text with " + some
                                                + " is written from right to left, but is exported letter by letter from the left. SVG and HTML keep its order."))
                .toList();
    }

    private static Stream<Item> leaves(List<Item> items) {
        return items.stream()
                .flatMap(item -> item instanceof Item.Group group ? leaves(group.items()) : Stream.of(item));
    }

    /** The first few characters that pass a test, as one phrase; nothing if there are none. */
    private static Stream<String> named(int[] characters, IntPredicate test) {
        List<String> found = IntStream.of(characters)
                .filter(test)
                .limit(MOST_NAMED + 1L)
                .mapToObj(c -> String.format(Locale.ROOT, "%c (U+%04X)", c, c))
                .toList();
        String phrase = found.size() > MOST_NAMED
                ? String.join(", ", found.subList(0, MOST_NAMED)) + " and more"
                : String.join(", ", found);
        return found.isEmpty() ? Stream.empty() : Stream.of(phrase);
    }

    private static boolean hasInk(int character) {
        return !Character.isSpaceChar(character)
                && !Character.isISOControl(character)
                && Character.getType(character) != Character.FORMAT
                && Character.UnicodeBlock.of(character) != Character.UnicodeBlock.VARIATION_SELECTORS;
    }

    /** A font of coloured emoji has the character, but no outline for it. */
    private static boolean hasNoFont(int character) {
        try {
            return Typeface.glyph(character).outline() == null
                    && (!new Font(Font.SANS_SERIF, Font.PLAIN, 1).canDisplay(character)
                            || Raster.foreignOutline(character).getBounds2D().isEmpty());
        } catch (RuntimeException | LinkageError | InternalError noFonts) {
            return true;
        }
    }

    private static boolean runsLeftwards(int character) {
        byte direction = Character.getDirectionality(character);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }
}
