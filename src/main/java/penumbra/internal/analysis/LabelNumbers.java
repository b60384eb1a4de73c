package penumbra.internal.analysis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.probability.CellShares;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Segment;
import penumbra.internal.scene.Vec;

/** Fills in the live numbers of a label, such as {@code {{probability}}} or {@code {{length 1}}} with one decimal. */
public final class LabelNumbers {

    private static final String UNDEFINED = "–";
    private static final String PENDING = "…";

    private final Analysis analysis;
    private final Locator locator;
    private final List<Anchor> anchors;
    private final List<Segment> pairs;

    /** What a label can show. All but the first three are about what it is tied to. */
    public enum Word {
        PROBABILITY("The probability"),
        CELLS("The number of cells"),
        EPSILON("The error ε"),
        SHARE("The share of its obstacle or cell"),
        LENGTH("The length of its edge or arrow"),
        X("x of its point"),
        Y("y of its point"),
        ALPHA("α of its line, or of the pinned one"),
        BETA("β of that line"),
        THETA("θ of that line"),
        RHO("ρ of that line"),
        PAIRS("The pairs of its point sets"),
        CLEAR_PAIRS("Those of them that are clear");

        private final String caption;

        Word(String caption) {
            this.caption = caption;
        }

        public String caption() {
            return caption;
        }

        public String spelling() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** @param annotation null for an automatic label */
    public LabelNumbers(Analysis analysis, @Nullable Annotation annotation) {
        this.analysis = analysis;
        locator = new Locator(analysis);
        anchors = annotation == null ? List.of() : annotation.anchors();
        pairs = annotation == null ? List.of() : annotation.pairs(analysis.scene());
    }

    public String text(String name) {
        String[] parts = name.strip().split("\\s+", -1);
        return text(
                Stream.of(Word.values())
                        .filter(each -> each.spelling().equals(parts[0]))
                        .findFirst()
                        .orElseThrow(() -> new BadInputException("there is no number called " + parts[0]
                                + "; there are "
                                + Stream.of(Word.values()).map(Word::spelling).collect(Collectors.joining(", ")))),
                parts.length > 1 ? parts[1] : null);
    }

    private String text(Word word, @Nullable String given) {
        int decimals =
                given != null ? Integer.parseInt(given) : word == Word.PROBABILITY ? 3 : word == Word.THETA ? 0 : 2;
        Optional<Anchor> first = anchors.stream().findFirst();
        Optional<Vec> at = first.filter(Anchor::isFree).map(Anchor::at).or(() -> first.flatMap(locator::middle));
        return switch (word) {
            case PROBABILITY ->
                told(analysis.probability(Math.pow(10, -decimals - 2)), p -> fixed(p.value(), decimals));
            case CELLS ->
                told(analysis.partition(), cells -> fixed(cells.cells().size(), 0));
            case EPSILON -> fixed(analysis.view().picks().epsilon(), decimals);
            case SHARE -> first.map(anchor -> share(anchor, decimals)).orElse(UNDEFINED);
            case LENGTH ->
                length().map(length -> given == null ? significant(length) : fixed(length, decimals))
                        .orElse(UNDEFINED);
            case X -> at.map(v -> fixed(v.x(), decimals)).orElse(UNDEFINED);
            case Y -> at.map(v -> fixed(v.y(), decimals)).orElse(UNDEFINED);
            case ALPHA -> dual(false).map(v -> fixed(v.x(), decimals)).orElse(UNDEFINED);
            case BETA -> dual(false).map(v -> fixed(v.y(), decimals)).orElse(UNDEFINED);
            case THETA -> dual(true).map(v -> fixed(v.x(), decimals) + "°").orElse(UNDEFINED);
            case RHO -> dual(true).map(v -> fixed(v.y(), decimals)).orElse(UNDEFINED);
            case PAIRS -> fixed(pairs.size(), 0);
            case CLEAR_PAIRS ->
                told(
                        analysis.clearPairs(),
                        clear -> fixed(
                                (double) pairs.stream().filter(clear::contains).count(), 0));
        };
    }

    /** The part of all pairs that a blocker takes, or that lie on the lines of a cell. */
    private String share(Anchor anchor, int decimals) {
        Optional<Blocker> blocker = anchor.blocker();
        if (blocker.isPresent()) {
            return told(analysis.shares(), shares -> Shares.percent(shares.of(blocker.get())));
        }
        return locator.find(anchor)
                .map(found -> found.match(
                        at -> UNDEFINED,
                        edge -> UNDEFINED,
                        body -> UNDEFINED,
                        line -> UNDEFINED,
                        cell -> told(analysis.cellShares(), shares -> {
                            CellShares.Share share = shares.get(cell.signature());
                            return fixed(share == null ? 0 : 100 * share.mass(), decimals) + "%";
                        })))
                .orElse(UNDEFINED);
    }

    private Optional<Double> length() {
        if (anchors.size() == 2) {
            return end(anchors.get(0)).flatMap(a -> end(anchors.get(1)).map(a::distance));
        }
        return anchors.stream()
                .findFirst()
                .flatMap(locator::find)
                .flatMap(found -> found.match(
                        at -> Optional.empty(),
                        edge -> Optional.of(edge.vector().length()),
                        body -> Optional.empty(),
                        line -> Optional.empty(),
                        cell -> Optional.empty()));
    }

    private Optional<Vec> end(Anchor anchor) {
        return anchor.isFree() ? Optional.of(anchor.at()) : locator.middle(anchor);
    }

    /** Of the line that the label is tied to, or else of the pinned one. */
    private Optional<Vec> dual(boolean polar) {
        return anchors.stream()
                .findFirst()
                .flatMap(locator::line)
                .or(() -> locator.line(Anchor.PROBE))
                .map(analysis.chart().asPolar(polar)::point);
    }

    private static <T> String told(Result<T> result, Function<T, String> text) {
        return result.known().map(text).orElse(result.isPending() ? PENDING : UNDEFINED);
    }

    private static String significant(double value) {
        return fixed(value, value == 0 ? 0 : (int) Math.max(0, 2 - Math.floor(Math.log10(value))));
    }

    private static String fixed(double value, int decimals) {
        return String.format(Locale.ROOT, "%." + decimals + "f", value)
                .replaceFirst("^-(?=[0.]+$)", "")
                .replace('-', '−');
    }
}
