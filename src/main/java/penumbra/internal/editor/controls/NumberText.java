package penumbra.internal.editor.controls;

import java.util.List;
import penumbra.internal.editor.frames.LiveProbability;
import penumbra.internal.editor.frames.LiveShares;
import penumbra.internal.editor.state.Document;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.Scene;
import penumbra.internal.views.page.Renamings;

/** The number on show in words: its name, its digits, its error, and one remark. */
public record NumberText(String title, String value, String error, LiveShares.Remark remark) {
    private static final String QUESTION = "P(p sees q";

    /** What qualifies the number comes before any other remark. */
    public static NumberText of(LiveProbability live, LiveShares shares, Document document) {
        LiveProbability.Reading reading = live.reading.get().orElse(null);
        if (reading == null) {
            return new NumberText(named(QUESTION + ")", document), "…", "", shares.remark.get());
        }
        boolean failed = reading.stage() == LiveProbability.Stage.FAILED;
        Estimate.Digits digits = reading.digits();
        String status = status(live, reading, document);
        return new NumberText(
                named(reading.title(), document),
                failed ? "–" : digits.value(),
                failed ? "" : "± " + digits.error().replace('-', '−'),
                status.isEmpty() ? shares.remark.get() : new LiveShares.Remark(status, true));
    }

    /** With the names that the user gave to p and q. */
    public static String named(String title, Document document) {
        Scene scene = document.scene();
        return title.replace(QUESTION, "P(" + Renamings.listed("p", scene) + " sees " + Renamings.listed("q", scene));
    }

    /** Calls back when the words, or whether they are stale, may have changed. */
    public static void onChange(LiveProbability live, LiveShares shares, Document document, Runnable listener) {
        onRenaming(document, listener);
        List.of(live.reading, live.progress, live.stale, shares.remark).forEach(cause -> cause.onChange(listener));
    }

    /** Calls back when a title may be {@link #named} otherwise. */
    public static void onRenaming(Document document, Runnable listener) {
        document.onState((was, is) -> {
            if (!was.scene().artwork().labels().equals(is.scene().artwork().labels())) {
                listener.run();
            }
        });
    }

    private static String status(LiveProbability live, LiveProbability.Reading reading, Document document) {
        if (live.stale.get()) {
            return "Out of date; computing…";
        }
        int percent = live.progress.get();
        return switch (reading.stage()) {
            case REFINING -> "More digits are on their way" + (percent > 0 ? ", " + percent + "%" : "…");
            case FAILED -> reading.remark() + ".";
            case DONE ->
                document.preview.get().isPresent()
                        ? "Of the scene in preview."
                        : reading.estimate().error() > reading.tolerance()
                                ? "No more digits can be had for this scene."
                                : "";
        };
    }
}
