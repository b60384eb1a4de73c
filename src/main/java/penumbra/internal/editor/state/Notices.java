package penumbra.internal.editor.state;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Threads;

/** Tells the user news and failures. Commands and background work run through here, so that no failure goes unseen. */
public final class Notices {
    private final Threads threads;
    private final List<Consumer<Notice>> listeners = new ArrayList<>();
    private BooleanSupplier typing = () -> true;

    public Notices(Threads threads) {
        this.threads = threads;
    }

    public void onNotice(Consumer<Notice> listener) {
        listeners.add(listener);
    }

    public void tell(String text) {
        listeners.forEach(listener -> listener.accept(new Notice(text, false, null)));
    }

    /** Shows a refusal as it is worded, and anything else as an internal error. */
    public void report(Throwable problem) {
        Notice notice = new Notice(sentence(problem), true, problem instanceof BadInputException ? null : problem);
        listeners.forEach(listener -> listener.accept(notice));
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

    /** A lane whose failures are reported here. */
    public Lane lane(String name) {
        return new Lane(threads, name, this::report);
    }

    public Threads threads() {
        return threads;
    }
}
