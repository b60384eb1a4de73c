package penumbra.internal.editor.state;

import java.util.List;
import penumbra.internal.lessons.StepTool;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Theme;

/** How the document is displayed: which panes and which tab show, in what theme, and with how many digits. */
public final class Display {
    /** The view in the dual pane. */
    public final Value<ViewKind> dualKind = new Value<>(ViewKind.DUAL);

    /** Whether the dual pane has given its room to the primal. One of the two always shows. */
    public final Value<Boolean> dualHidden = new Value<>(false);

    public final Value<Boolean> primalHidden = new Value<>(false);
    public final Value<Boolean> sideHidden = new Value<>(false);

    /** Whether the plot of a sweep is open. */
    public final Value<Boolean> sweeping = new Value<>(false);

    /** Whether a lesson's motion or solution is playing. */
    public final Value<Boolean> playing = new Value<>(false);

    /** Whether the probability is kept out of sight, as a student is to predict it. */
    public final Value<Boolean> numberHidden = new Value<>(false);

    public final Value<Boolean> presenting = new Value<>(false);

    /** Whether a presentation's screen is black, so that the audience looks at the speaker. */
    public final Value<Boolean> blanked = new Value<>(false);

    public final Value<Boolean> dark;
    public final Value<Double> tolerance;

    private final Document document;

    public Display(Document document, Preferences preferences) {
        this.document = document;
        dualHidden.onChange((was, is) -> primalHidden.set(primalHidden.get() && !is));
        primalHidden.onChange((was, is) -> dualHidden.set(dualHidden.get() && !is));
        presenting.onChange(() -> blanked.set(false));
        sweeping.onChange((was, is) -> sweeping.set(is && document.allows(StepTool.ANALYSES)));
        dark = preferences.option("dark", false);
        tolerance = new Value<>(preferences.number("tolerance", 1e-9, 1e-4, 1e-6));
        tolerance.onChange((was, is) -> preferences.set("tolerance", is));
        document.onState((was, is) -> {
            sweeping.set(sweeping.get() && is.scene().hasPair());
            if (is.own() != is && was.origin() != is.origin()) {
                primalHidden.set(false);
            }
        });
    }

    /** Whether the side panel is on the screen. */
    public boolean showsSide() {
        return !sideHidden.get() && !presenting.get();
    }

    public Theme theme() {
        return dark.get() ? Theme.DARK : Theme.LIGHT;
    }

    public Look look() {
        Scene scene = document.scene();
        // Points and lines carry their own names, and leave the legend all but empty.
        boolean bare = !scene.p().isPresent()
                && !scene.q().isPresent()
                && scene.tracks().isEmpty()
                && scene.obstacles().isEmpty()
                && scene.room() == null;
        Look usual = Look.screen(theme(), presenting.get() ? 19 : 12);
        return usual.withLegendRows(bare ? 1 : usual.legendRows())
                .typeset(document.isLent())
                .with(Look.Use.SHARES_BESIDE, showsSide())
                .with(Look.Use.NO_NUMBER, numberHidden.get())
                .with(Look.Use.NO_DUAL, dualHidden.get())
                .inMotion(document.inGesture() || document.preview.get().isPresent() || playing.get());
    }

    /** Calls back when the {@link #look} changes for another reason than the document. */
    public void onLookChange(Runnable listener) {
        List.of(dark, presenting, playing, dualHidden, sideHidden, numberHidden)
                .forEach(cause -> cause.onChange(listener));
    }
}
