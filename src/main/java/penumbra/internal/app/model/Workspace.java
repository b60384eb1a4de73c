package penumbra.internal.app.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.analysis.Culprits;
import penumbra.internal.figure.Paint;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Blocker;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.page.Focus;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Theme;
import penumbra.internal.views.primal.PrimalView;

/** The state that the parts of one window share. For the UI thread only. */
public final class Workspace {
    public final Document document;
    public final Settings settings;
    public final Rest rest;
    public final AnalysisCache cache = new AnalysisCache();
    public final Presenter presenter = new Presenter();

    public final ObjectProperty<Focus> focus = new SimpleObjectProperty<>(Focus.NONE);

    /** The obstacles that have a colour just now. It may lag behind the scene by a frame. */
    public final ObjectProperty<Optional<Culprits>> culprits = new SimpleObjectProperty<>(Optional.empty());

    /** The view in the dual pane. */
    public final ObjectProperty<ViewKind> dualKind = new SimpleObjectProperty<>(ViewKind.DUAL);

    /** A scene shown for the moment in place of the document's. */
    public final ObjectProperty<Optional<Scene>> preview = new SimpleObjectProperty<>(Optional.empty());

    /** Whether the primal shows the scene's path, as it does while a sweep follows it. */
    public final BooleanProperty pathShown = new SimpleBooleanProperty();

    /** Whether the dual pane has given its room to the primal. One of the two always shows. */
    public final BooleanProperty dualHidden = new SimpleBooleanProperty();

    public final BooleanProperty primalHidden = new SimpleBooleanProperty();
    public final BooleanProperty sideHidden = new SimpleBooleanProperty();

    /** Whether a lesson's motion is playing. Slow work then waits, and leaves the cores to the frames. */
    public final BooleanProperty playing = new SimpleBooleanProperty();

    /** Whether the probability is kept out of sight, as a student is to predict it. */
    public final BooleanProperty numberHidden = new SimpleBooleanProperty();

    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final BooleanProperty presenting = new SimpleBooleanProperty();
    public final DoubleProperty tolerance = new SimpleDoubleProperty();
    public final StringProperty hint = new SimpleStringProperty("");
    public final StringProperty pointer = new SimpleStringProperty("");

    private final ObjectProperty<Optional<Scene>> convexity = new SimpleObjectProperty<>(Optional.empty());
    private final List<Consumer<Notice>> listeners = new ArrayList<>();
    private BooleanSupplier typing = () -> true;

    public Workspace(ViewedScene first, Settings settings) {
        this.document = new Document(framed(first));
        this.settings = settings;
        this.rest = new Rest(document);
        ConvexityMode.follow(this, convexity);
        dualHidden.addListener((property, was, is) -> primalHidden.set(primalHidden.get() && !is));
        primalHidden.addListener((property, was, is) -> dualHidden.set(dualHidden.get() && !is));
        dark.set(settings.flag("dark", false));
        dark.addListener((property, was, is) -> settings.set("dark", is));
        tolerance.set(settings.number("tolerance", 1e-9, 1e-4, 1e-6));
        tolerance.addListener((property, was, is) -> settings.set("tolerance", is));
    }

    /** With its primal box fixed, so that the pane does not follow the scene around while it is edited. */
    public static ViewedScene framed(ViewedScene viewed) {
        return viewed.view().primal() != null
                ? viewed
                : new ViewedScene(viewed.scene(), viewed.view().withPrimal(PrimalView.fit(viewed.scene())));
    }

    /** What the panes and the number show. */
    public ViewedScene shown() {
        return new ViewedScene(preview.get().or(convexity::get).orElse(document.scene()), document.view());
    }

    /** Calls back after every change of what is {@link #shown}, or of the selection. */
    public void onChange(Runnable listener) {
        document.changes().addListener((property, was, is) -> listener.run());
        preview.addListener((property, was, is) -> listener.run());
        convexity.addListener((property, was, is) -> listener.run());
    }

    public Look look() {
        return Look.screen(dark.get() ? Theme.DARK : Theme.LIGHT, presenting.get() ? 19 : 12)
                .typeset(document.isLent())
                .inMotion(document.inGesture() || preview.get().isPresent() || playing.get());
    }

    /** The colour that the panes give to an obstacle, a hole or the room. */
    public Paint paint(Blocker blocker) {
        return look().theme()
                .of(culprits.get()
                        .filter(known -> blocker.existsIn(known.scene()))
                        .map(known -> known.color(blocker))
                        .orElse(""));
    }

    public void onLookChange(Runnable listener) {
        dark.addListener((property, was, is) -> listener.run());
        presenting.addListener((property, was, is) -> listener.run());
    }

    public void onNotice(Consumer<Notice> listener) {
        listeners.add(listener);
    }

    public void tell(String text) {
        listeners.forEach(listener -> listener.accept(new Notice(text, false)));
    }

    /** Shows a refusal as it is worded, and anything else as an internal error, whose trace goes to standard error. */
    public void report(Throwable problem) {
        if (!(problem instanceof BadInputException)) {
            System.getLogger("penumbra").log(System.Logger.Level.ERROR, "unexpected failure", problem);
        }
        listeners.forEach(listener -> listener.accept(new Notice(sentence(problem), true)));
    }

    /** The explanation with a capital, unless it starts with a file's name or a variable. */
    public static String sentence(Throwable problem) {
        String text = BadInputException.explain(problem);
        return text.matches("(?s)(a|[a-z]{2,}) .*") ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text;
    }

    /** Runs a user's action, and reports its failure. */
    public void attempt(Runnable action) {
        try {
            action.run();
        } catch (RuntimeException problem) {
            report(problem);
        }
    }

    /** @param commit applies the text that is being typed, if any, and returns false if that is refused */
    public void setTyping(BooleanSupplier commit) {
        typing = commit;
    }

    /** Applies the text that is being typed; false if it is refused. */
    public boolean commitTyping() {
        return typing.getAsBoolean();
    }

    /** Runs a command on the scene as the user sees it, with what is being typed; not at all if that is refused. */
    public void perform(Runnable command) {
        attempt(() -> {
            if (!commitTyping()) {
                throw new BadInputException("correct the marked value first, or press Escape to give it up");
            }
            command.run();
        });
    }

    public Lane lane(String name) {
        return new Lane(name, this::report);
    }
}
