package penumbra.internal.views.page;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import penumbra.internal.analysis.Result;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.LatexCharacters;
import penumbra.internal.figure.Text;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.ObstaclePart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;

/** The names that the user gave to things by rewording their labels, which hold in every view and legend. */
public final class Renamings {
    private static final Set<String> SYMBOLS = Set.of("p", "q", "P1", "P2", "ℓ");

    /** No usual name is made of more runs than a letter and its subscript. */
    private static final int MOST_RUNS = 2;

    private final Map<String, String> markups = new HashMap<>();
    private final Set<String> symbols = new HashSet<>();

    Renamings(Scene scene, Artwork artwork) {
        artwork.labels().forEach((key, wording) -> {
            String text = wording.text();
            if (!isName(text)) {
                return;
            }
            boolean primal = key.pane() == ViewKind.PRIMAL;
            boolean obstacle = !ObstaclePart.named(key.name(), scene).isEmpty();
            boolean symbol = primal && SYMBOLS.contains(key.name())
                    || key.name().matches("H\\d+") && !scene.holes().isEmpty();
            if ((obstacle || symbol) && (primal || !markups.containsKey(key.name()))) {
                markups.put(key.name(), text);
                symbols.addAll(symbol ? Set.of(key.name()) : Set.of());
            }
        });
    }

    /** A text with a number, a star or several lines says more than a name, and stays in its own view. */
    private static boolean isName(String text) {
        return !text.isBlank() && !text.contains("{{") && !text.matches("(?s).*[*:\\n].*");
    }

    /** What the pictures call a thing, in plain characters for a list. It typesets nothing, so any thread may ask. */
    public static String listed(String usual, Scene scene) {
        return scene.artwork().labels().isEmpty()
                ? usual
                : Optional.ofNullable(new Renamings(scene, scene.artwork()).markups.get(usual))
                        .map(LatexCharacters::spelled)
                        .orElse(usual);
    }

    /** For a picture whose pen knows no scene. */
    public static Text in(Text usual, Scene scene) {
        return new Renamings(scene, scene.artwork()).in(usual);
    }

    /** One of our own texts, with the new names in place of the usual ones. */
    Text in(Text text) {
        List<Text.Run> runs = text.runs();
        List<Text.Run> renamed = new ArrayList<>();
        for (int start = 0; start < runs.size() && !markups.isEmpty(); ) {
            boolean lowered = start + 1 < runs.size() && runs.get(start + 1).script() == Text.Script.SUB;
            List<Text.Run> name = runs.subList(start, start + (lowered ? MOST_RUNS : 1));
            renamed.addAll(renamed(name));
            start += name.size();
        }
        return markups.isEmpty() ? text : new Text(renamed);
    }

    private List<Text.Run> renamed(List<Text.Run> usual) {
        String name = new Text(usual).toString();
        String markup = markups.get(name);
        if (markup == null || usual.get(0).math() != symbols.contains(name)) {
            return usual;
        }
        return Result.attempt(() -> LabelMarkup.parse(markup, number -> number).runs())
                .known()
                .orElse(usual);
    }
}
