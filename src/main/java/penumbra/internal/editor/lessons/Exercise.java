package penumbra.internal.editor.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.editor.frames.FrameClock;
import penumbra.internal.editor.frames.Playback;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Numbers;
import penumbra.internal.editor.state.Value;
import penumbra.internal.lessons.Attempt;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Guess;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.lessons.Tween;
import penumbra.internal.lessons.Verdict;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Lane;

/** The exercise of the step on show: it judges the student's scene or guess, gives hints, and plays the solution. */
public final class Exercise {
    private static final double SOLUTION_SECONDS = 1.6;

    /** Empty on a step without an exercise. */
    public final Value<Optional<Card>> card = new Value<>(Optional.empty());

    /** The number of the answer that is ticked in a multiple choice; 0 for none. */
    public final Value<Integer> ticked = new Value<>(0);

    private final Document document;
    private final Display display;
    private final Lessons lessons;
    private final Lane lane;
    private final AnalysisCache cache = new AnalysisCache();
    private final Playback playback;
    private @Nullable Step step;

    private @Nullable Verdict verdict;

    /** Whether an earlier answer, which is the one that counts, was wrong. */
    private boolean missedFirst;

    private List<?> asked = List.of();

    /**
     * What the exercise says now. An empty text stands for a part that is not on offer.
     *
     * @param state such as "Not yet"
     * @param hint the caption of the way to the next hint
     * @param solution the caption of the way to the solution, or back from it
     * @param asksGuess whether a prediction is awaited
     * @param asksChoice whether an answer can be ticked and given
     */
    public record Card(
            boolean reached,
            String state,
            String hint,
            String solution,
            boolean asksGuess,
            boolean asksChoice,
            List<Prose> feedback) {}

    /** @param firstCounts whether the first answer was right; true for a scene */
    private record Judged(Verdict verdict, boolean firstCounts) {}

    public Exercise(Document document, Display display, FrameClock clock, Lessons lessons) {
        this.document = document;
        this.display = display;
        this.lessons = lessons;
        lane = clock.notices().lane("exercise");
        playback = new Playback(clock, display, SOLUTION_SECONDS);
        playback.position.onChange((was, is) -> showSolution(is));
        document.onChange(this::check);
        lessons.onAttempt(this::update);
        lessons.onStep(this::start);
    }

    private void start() {
        playback.playing.set(false);
        lane.cancel();
        step = lessons.place().map(Place::step).orElse(null);

        verdict = null;
        missedFirst = false;
        asked = List.of();
        ticked.set(Objects.requireNonNullElse(lessons.attempt().guess(), 0.0).intValue());
        update();
        check();
    }

    private Optional<Goal> goal() {
        return Optional.ofNullable(step).map(Step::goal);
    }

    private void check() {
        Step now = step;
        Goal goal = goal().orElse(null);
        Double guessed = lessons.attempt().guess();
        if (now == null
                || goal == null
                || lessons.place().map(Place::step).orElse(null) != now
                || (goal.asksAnswer() ? guessed == null : lessons.isSolutionShown())) {
            return;
        }
        ViewedScene viewed = document.state().viewed();
        boolean settled = guessed != null || !document.inGesture();
        List<?> inputs = guessed != null
                ? List.of(guessed)
                : List.of(
                        settled,
                        goal.numbers().stream()
                                .map(number -> number.inputs(viewed))
                                .toList());
        if (!inputs.equals(asked)) {
            asked = inputs;
            Double first = lessons.attempt().kept().guess();
            lane.compute(
                    work -> guessed == null
                            ? new Judged(Verdict.of(now, goal, viewed, cache, work), true)
                            : new Judged(
                                    Verdict.of(now, goal, guessed, cache, work),
                                    Verdict.of(now, goal, Objects.requireNonNullElse(first, guessed), cache, work)
                                            .reached()),
                    found -> {
                        verdict = found.verdict;
                        missedFirst = !found.firstCounts;
                        if (found.verdict.reached() && found.firstCounts && settled) {
                            lessons.record(attempt -> guessed != null ? attempt.asSolved() : attempt.solvedBy(viewed));
                        }
                        update();
                    });
        }
    }

    private void update() {
        display.numberHidden.set(
                step != null && step.hidesNumber() && lessons.attempt().guess() == null);
        card.set(goal().map(this::cardOf));
    }

    private Card cardOf(Goal goal) {
        Attempt attempt = lessons.attempt();
        boolean revealed = goal.asksAnswer() ? attempt.guess() != null : lessons.isSolutionShown();
        Verdict told = goal.asksAnswer() || !revealed ? verdict : null;
        boolean right = told != null && told.reached();
        boolean chooses = !goal.choices().isEmpty();
        boolean finished = right || revealed && (!chooses || goal.isSealed());
        List<Prose> texts = new ArrayList<>();
        if (told != null) {
            texts.add(told.feedback());
        }
        Double first = attempt.kept().guess();
        if (first != null && !first.equals(attempt.guess()) && (attempt.guess() == null || missedFirst)) {
            texts.add(Prose.of("Your first answer, " + (chooses ? "number " : "") + Guess.text(first)
                    + ", is the one that counts."));
        }
        Goal.Prediction prediction = goal.prediction();
        if (finished) {
            texts.add(goal.explanation());
        } else if (prediction != null) {
            texts.add(Prose.of((display.numberHidden.get() ? "The number is hidden" : "The scene is locked")
                    + " until you answer. " + prediction.margin()));
        } else if (chooses && first == null) {
            texts.add(Prose.of("Your first answer counts."));
        }
        texts.removeIf(Prose::isBlank);
        boolean hints = attempt.hints() < goal.hints().size() && !finished;
        String toSolution = revealed ? "Back to my attempt" : "Play a solution";
        return new Card(
                right && !missedFirst,
                state(goal, told, revealed),
                hints ? "Hint " + (attempt.hints() + 1) + " of " + goal.hints().size() : "",
                goal.asksAnswer() || goal.isWithheld() ? "" : toSolution,
                prediction != null && !revealed,
                chooses && !(revealed && goal.isSealed()),
                texts);
    }

    private String state(Goal goal, @Nullable Verdict told, boolean revealed) {
        if (goal.asksAnswer() && !revealed) {
            return goal.prediction() == null ? "Choose" : "Predict";
        }
        if (revealed && !goal.asksAnswer()) {
            return "A solution";
        }
        if (goal.isSealed()) {
            return "Answered";
        }
        if (told == null) {
            return "";
        }
        if (told.reached()) {
            return missedFirst ? "Right this time" : "✓ Solved";
        }
        return goal.asksAnswer() ? "Not quite" : "Not yet";
    }

    public void giveHint() {
        lessons.record(Attempt::withHint);
    }

    /**
     * Takes a prediction, and plays the answer.
     *
     * @throws BadInputException if it is no such number, with a sentence for the student
     */
    public void answer(String typed) {
        Goal.Prediction prediction = Objects.requireNonNull(goal().orElseThrow().prediction());
        give(Guess.read(typed, prediction, text -> Numbers.parse(text, "a prediction")));
    }

    /**
     * Gives the {@link #ticked} answer.
     *
     * @throws BadInputException if none is ticked
     */
    public void choose() {
        if (ticked.get() == 0) {
            throw new BadInputException("Tick an answer first.");
        }
        give(ticked.get());
    }

    private void give(double answer) {
        boolean plays = step != null && step.answerPlays() && !lessons.isSolutionShown();
        lessons.record(attempt -> attempt.withGuess(answer));
        if (plays) {
            playSolution();
        }
        check();
    }

    /** For a presenter's key: plays a solution that nobody has found or seen, or ends one that plays. False if it did neither. */
    boolean playOn() {
        if (playback.playing.get()) {
            playback.finish();
            return true;
        }
        boolean unseen = card.get()
                        .filter(now -> !now.reached() && !now.solution().isEmpty())
                        .isPresent()
                && !lessons.isSolutionShown();
        if (unseen) {
            toggleSolution();
        }
        return unseen;
    }

    public void toggleSolution() {
        if (lessons.isSolutionShown()) {
            lessons.showAttempt();
        } else if (goal().filter(Goal::isWithheld).isEmpty()) {
            lane.cancel();
            playSolution();
        }
    }

    private void playSolution() {
        if (step != null && step.goal() != null) {

            playback.position.set(0.0);
            showSolution(0);
            playback.playing.set(!Document.framed(step.goal().solution()).equals(Document.framed(step.viewed())));
            update();
        }
    }

    private void showSolution(double position) {
        if (step != null && step.goal() != null) {
            ViewedScene start = Document.framed(step.viewed());
            lessons.showSolution(
                    new Tween(step.goal().solution()).framedLike(start.view()).at(start, Playback.eased(position)));
        }
    }
}
