package penumbra.internal.editor.frames;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.scene.Box;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.page.Panel;
import penumbra.internal.views.page.Pen;
import penumbra.internal.work.Work;

/**
 * A picture that follows the document. Each frame is drawn from what is known already. What it had to put off is computed
 * once the scene rests, one part at a time, and each part brings a new frame. While the inputs stay equal, only the marks
 * over the picture are drawn anew.
 */
public final class LiveView {
    /** The time between the frames of a view that does not lead, in milliseconds. */
    private static final double PERIOD = 18;

    private final Supplier<Job> jobs;
    private final Follower follower;
    private final RestLane slow;
    private @Nullable Surface surface;
    private Box page = new Box(0, 0, 1, 1);
    private List<?> asked = List.of();
    private int revision;
    private boolean refining;
    private @Nullable Panel panel;

    // For the lane's thread only.
    private @Nullable Drawing drawing;
    private List<?> drawnFor = List.of();
    private List<Item> drawnMarks = List.of();

    /**
     * One frame's work, holding only immutable values.
     *
     * @param inputs whatever the picture depends on, besides the size and the look
     * @param marks draws handles and highlights over the picture
     * @param shown runs on the UI thread when the frame is on the screen
     */
    public record Job(
            List<?> inputs, Look look, Supplier<Drawing> view, BiConsumer<Panel, Pen> marks, Runnable shown) {}

    /** A picture, with the slow work that would make it whole or finer. */
    public record Drawing(Panel panel, Supplier<List<Consumer<Work>>> putOff) {}

    /** @param jobs asked once for any number of calls to {@link #repaint} */
    public LiveView(FrameClock clock, String name, Supplier<Job> jobs) {
        this.jobs = jobs;
        follower = clock.follower(name, PERIOD, this::next);
        slow = clock.restLane(name + "-slow");
    }

    /** Starts to draw for a surface of this size in points, or with null stops. */
    public void showOn(@Nullable Surface target, double width, double height) {
        surface = width < 2 || height < 2 ? null : target;
        page = new Box(0, 0, Math.max(1, Math.floor(width)), Math.max(1, Math.floor(height)));
        repaint();
    }

    public Box page() {
        return page;
    }

    /** The view on the screen; null before the first frame. */
    public @Nullable Panel panel() {
        return panel;
    }

    /** The view that the user watches leads: its frames go to the screen first. */
    public void setLeading(boolean leads) {
        follower.setLeading(leads);
    }

    /** For a view that is cheap to draw: it has a frame ready for each one of the view that leads. */
    public void keepPace() {
        follower.setPeriod(0);
    }

    public void repaint() {
        follower.invalidate();
    }

    private @Nullable Supplier<Runnable> next() {
        Surface target = surface;
        Job job = target == null ? null : jobs.get();
        List<?> inputs = job == null ? List.of() : List.of(job.inputs, job.look, page, target);
        boolean moving = !slow.isResting();
        if (!inputs.equals(asked)) {
            asked = inputs;
            refining = false;
            slow.stir();
        }
        List<?> version = List.of(inputs, revision);
        Box size = page;
        return job == null || target == null ? null : () -> draw(job, version, size, target, moving);
    }

    private Runnable draw(Job job, List<?> version, Box size, Surface target, boolean moving) {
        Drawing kept = version.equals(drawnFor) ? drawing : null;
        Drawing now = kept == null ? job.view.get() : kept;
        Pen pen = new Pen(now.panel.viewport(), job.look);
        job.marks.accept(now.panel, pen);
        List<Item> marks = pen.finish();
        Runnable show = () -> {};
        if (kept == null || !marks.equals(drawnMarks)) {
            List<Item> items = new ArrayList<>(now.panel.items());
            items.addAll(marks);
            show = target.prepare(
                    new Figure(size.width(), size.height(), items),
                    job.look.theme().paper(),
                    moving);
        }
        drawing = now;
        drawnFor = version;
        drawnMarks = marks;
        Runnable onScreen = show;
        List<Consumer<Work>> putOff = now.putOff.get();
        return () -> {
            onScreen.run();
            panel = now.panel;
            if (!refining && (moving || !putOff.isEmpty()) && version.equals(List.of(asked, revision))) {
                refine(putOff.isEmpty() ? work -> {} : putOff.get(0));
            }
            job.shown.run();
        };
    }

    private void refine(Consumer<Work> part) {
        refining = true;
        slow.submit(work -> {
            part.accept(work);
            slow.lane().post(work, () -> {
                refining = false;
                revision++;
                repaint();
            });
        });
    }
}
