package penumbra.internal.editor.lessons;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import penumbra.internal.edit.Lock;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.io.FileStamp;
import penumbra.internal.io.TextFile;
import penumbra.internal.lessons.Attempt;
import penumbra.internal.lessons.BuiltInLesson;
import penumbra.internal.lessons.Draft;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.HandIn;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/**
 * Opens lessons, steps through them and remembers what the student does. A lesson is read and typeset on a lane, and
 * changes nothing unless it is good. For the UI thread only.
 */
public final class Lessons implements LessonWorkspace.Owner {
    private static final int RESUME = -1;

    private final Notices notices;
    private final Preferences preferences;
    private final LessonWorkspace workspace;
    private final Path home;
    private final Lane lane;
    private final List<Runnable> onStep = new ArrayList<>();
    private final List<Runnable> onAttempt = new ArrayList<>();
    private Runnable afterTrial = () -> {};
    private @Nullable Place place;
    private @Nullable ProgressKeeper progress;
    private boolean solutionShown;

    /** A lesson that is ready to be shown. */
    private record Opened(Place place, ProgressKeeper progress) {}

    /** @param home the folder that keeps the progress */
    public Lessons(Notices notices, Preferences preferences, LessonWorkspace workspace, Path home) {
        this.notices = notices;
        this.preferences = preferences;
        this.workspace = workspace;
        this.home = home;
        lane = notices.lane("lessons");
    }

    /** Empty while no lesson is open. */
    public Optional<Place> place() {
        return Optional.ofNullable(place);
    }

    /** Calls back whenever a step is shown afresh, or the lesson ends. */
    public void onStep(Runnable listener) {
        onStep.add(listener);
    }

    /** Calls back when the present step's {@link #attempt} has changed. */
    public void onAttempt(Runnable listener) {
        onAttempt.add(listener);
    }

    /** At the step where it was left. */
    public void resume(BuiltInLesson lesson) {
        open(lesson, RESUME);
    }

    /** @param index of the step, from 0 */
    public void open(BuiltInLesson lesson, int index) {
        open(
                (work, warnings) -> new Place(
                        lesson.read(work),
                        index,
                        new Place.Provenance(lesson.text(), Optional.of(lesson), Optional.empty(), false)),
                warnings -> warnings.forEach(notices::tell));
    }

    /** @param opened gets the file's warnings once a step is on show */
    public void open(Path file, Consumer<List<String>> opened) {
        open(
                (work, warnings) -> {
                    FileStamp stamp = FileStamp.of(file);
                    Lesson lesson = LessonReader.read(file, warnings, work);
                    return new Place(
                            lesson,
                            RESUME,
                            new Place.Provenance(TextFile.read(file), Optional.empty(), Optional.of(stamp), false));
                },
                opened);
    }

    /** Shows a lesson at once, where it was left. This is for a web page, whose storage answers without delay. */
    public void resume(Lesson lesson) {
        ProgressKeeper keeper = new ProgressKeeper(lesson, home, notices.threads(), lane, true, notices::tell);
        show(
                new Place(
                        lesson,
                        keeper.bookmark(),
                        new Place.Provenance(lesson.text(), Optional.empty(), Optional.empty(), false)),
                keeper);
    }

    /** Has the progress stored without the usual delay. */
    public void store() {
        Optional.ofNullable(progress).ifPresent(ProgressKeeper::flush);
    }

    /** Shows a draft as a student will see it. Leaving it runs {@code back}. */
    public void tryOut(Draft draft, int index, Runnable back) {
        afterTrial = back;
        open(
                (work, warnings) -> new Place(
                        draft.lesson(work),
                        index,
                        new Place.Provenance(draft.text(), Optional.empty(), Optional.empty(), true)),
                warnings -> {});
    }

    private void open(BiFunction<Work, Consumer<String>, Place> read, Consumer<List<String>> opened) {
        List<String> warnings = new ArrayList<>();
        Optional.ofNullable(progress).ifPresent(ProgressKeeper::flush);
        lane.compute(
                work -> {
                    Place first = read.apply(work, warnings::add);
                    ProgressKeeper keeper = new ProgressKeeper(
                            first.lesson(),
                            home,
                            notices.threads(),
                            lane,
                            !first.origin().isTrial(),
                            warnings::add);
                    return new Opened(first.at(first.index() == RESUME ? keeper.bookmark() : first.index()), keeper);
                },
                next -> {
                    show(next.place, next.progress);
                    opened.accept(warnings);
                });
    }

    /** Goes forth or back by so many steps, and stays put at either end. */
    public void step(int by) {
        if (place != null && progress != null && place.at(place.index() + by).index() != place.index()) {
            show(place.at(place.index() + by), progress);
        }
    }

    /** Goes to the next step, or from the last step of a built-in lesson to the next lesson. */
    public void advance() {
        if (place != null && place.isLast()) {
            place.nextLesson().ifPresent(next -> open(next, 0));
        } else {
            step(1);
        }
    }

    /** Shows the step as it was written. Undo brings the student's scene back. */
    public void reset() {
        workspace.putDownTools();
        ViewedScene left = attempt().changed();
        record(Attempt::reset);
        showAttempt();
        if (left != null && !solutionShown && place != null && place.step().prediction() == null) {
            workspace.letUndoReturnTo("Reset", left.scene());
        }
    }

    /** Forgets all changes, hints and answers in this lesson but the first guesses, and goes to its first step. */
    public void restart() {
        workspace.putDownTools();
        if (place != null && progress != null) {
            for (int i = 0; i < place.lesson().steps().size(); i++) {
                progress.change(i, Attempt::afresh);
            }
            show(place.at(0), progress);
        }
    }

    /** Brings back the user's own work, or after a trial the lesson editor. */
    public void leave() {
        lane.cancel();
        Place left = place;
        if (left != null) {
            workspace.end();
            if (left.origin().isTrial()) {
                afterTrial.run();
            }
        }
    }

    /** Leaves from the last step, and says how the exercises went. */
    public void conclude() {
        String score = place().map(this::tally).orElse("");
        leave();
        notices.tell("That was the last step." + (score.isEmpty() ? "" : " Exercises: " + score + ".")
                + " Your own work is back.");
    }

    /** Whether a lesson with exercises is open. */
    public boolean canHandIn() {
        return place != null && place.lesson().hasExercises();
    }

    /** What a hand-in would hold now, in a line for each exercise. */
    public List<String> handInContents() {
        return HandIn.contents(place().orElseThrow().lesson(), this::attempt);
    }

    /**
     * The student's work in the open lesson. The name is remembered as the {@link #studentName}.
     *
     * @throws penumbra.internal.scene.BadInputException if the name is empty or too long
     */
    public HandIn handIn(String name) {
        HandIn handIn = HandIn.of(place().orElseThrow().lesson(), name, this::attempt);
        preferences.set("student", handIn.name());
        return handIn;
    }

    /** Empty before the first hand-in. */
    public String studentName() {
        return preferences.text("student", "");
    }

    /** The lane on which the progress is stored. */
    public Lane lane() {
        return lane;
    }

    /** Such as "1 of 2 solved"; empty for a lesson with nothing solved. */
    public String score(BuiltInLesson lesson) {
        return preferences.text("solved." + lesson.name(), "");
    }

    public Attempt attempt(int index) {
        return progress == null ? Attempt.NONE : progress.attempt(index);
    }

    public Attempt attempt() {
        return attempt(place == null ? 0 : place.index());
    }

    void record(UnaryOperator<Attempt> change) {
        if (place != null && progress != null && !change.apply(attempt()).equals(attempt())) {
            progress.change(place.index(), change);
            keepScore(place);
            onAttempt.forEach(Runnable::run);
        }
    }

    private String tally(Place now) {
        List<Step> steps = now.lesson().steps();
        long solved = IntStream.range(0, steps.size())
                .filter(i -> attempt(i).solved())
                .count();
        return solved == 0
                ? ""
                : solved + " of "
                        + steps.stream().filter(step -> step.goal() != null).count() + " solved";
    }

    /** The menu shows it, and cannot wait for every lesson to be read. */
    private void keepScore(Place now) {
        String score = tally(now);
        now.origin()
                .builtIn()
                .filter(lesson -> !score(lesson).equals(score))
                .ifPresent(lesson -> preferences.set("solved." + lesson.name(), score));
    }

    public boolean isSolutionShown() {
        return solutionShown;
    }

    /** Shows a scene on the way to the solution. The student's own is kept, until {@link #showAttempt}. */
    void showSolution(ViewedScene viewed) {
        solutionShown = true;
        workspace.show(
                this,
                viewed,
                workspace.tab(),
                Set.of(),
                place().orElseThrow().step().allowance());
    }

    /** Shows a scene of the change that the step plays. It is no change by the student. */
    void showPlayed(ViewedScene viewed) {
        Step step = place().orElseThrow().step();
        workspace.show(
                this,
                new ViewedScene(step.locks().flagged(viewed.scene()), viewed.view()),
                workspace.tab(),
                step.locks().whole(),
                step.allowance());
    }

    void showAttempt() {
        if (place != null && progress != null) {
            show(place, progress);
        }
    }

    private void show(Place next, ProgressKeeper keeper) {
        workspace.putDownTools();
        if (progress != null && progress != keeper) {
            progress.flush();
        }
        place = next;
        progress = keeper;
        keeper.bookmark(next.index());
        keepScore(next);
        Step step = next.step();
        Goal goal = step.goal();
        solutionShown = goal != null && attempt().guess() != null && step.answerPlays();
        if (goal != null && solutionShown) {
            workspace.show(this, goal.solution(), step.tab(), Set.of(), step.allowance());
        } else if (step.prediction() != null) {
            workspace.show(
                    this,
                    start(step),
                    step.tab(),
                    EnumSet.allOf(Lock.class),
                    step.allowance().beforeGuess());
        } else {
            ViewedScene left = asLeft(step);
            workspace.show(this, left, step.tab(), step.locks().whole(), step.allowance());
            if (left.scene().hasPair() && !step.viewed().scene().hasPair()) {
                notices.tell("This is the scene as you left it. Reset the step for the one that the text describes.");
            }
        }
        List.copyOf(onStep).forEach(Runnable::run);
    }

    /** The step may have withdrawn an overlay since the student switched that on. */
    private ViewedScene asLeft(Step step) {
        ViewedScene left = Objects.requireNonNullElse(attempt().changed(), start(step));
        return new ViewedScene(left.scene(), step.allowance().held(step.viewed().view(), left.view()));
    }

    private static ViewedScene start(Step step) {
        return Document.framed(new ViewedScene(
                step.locks().flagged(step.viewed().scene()), step.viewed().view()));
    }

    @Override
    public void changed(ViewedScene viewed, Step.Tab tab) {
        if (place != null && !solutionShown) {
            ViewedScene start = start(place.step());
            record(attempt -> attempt.withChanged(viewed.equals(start) ? null : viewed));
        }
    }

    @Override
    public void lost() {
        Optional.ofNullable(progress).ifPresent(ProgressKeeper::flush);
        place = null;
        progress = null;
        List.copyOf(onStep).forEach(Runnable::run);
    }
}
