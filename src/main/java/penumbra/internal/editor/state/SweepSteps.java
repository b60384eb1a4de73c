package penumbra.internal.editor.state;

import java.util.Comparator;
import java.util.Optional;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.visibility.RotationalSweep;

/** Turns the ray of the rotational sweep from event to event. That changes the view, and is no edit. */
public record SweepSteps(Document document) {
    public boolean isOn() {
        return Show.SWEEP.isDrawn(document.scene(), document.view());
    }

    private Optional<RotationalSweep> sweep() {
        return isOn() ? Visibility.sweep(document.scene(), document.view()).known() : Optional.empty();
    }

    public void step(boolean forwards) {
        sweep().ifPresent(sweep -> document.look(view -> view.withRay(sweep.step(view.ray(), forwards))));
    }

    /** Turns the ray to an angle, or to an event that is within a smaller angle of that. */
    public void aim(double angle, double reach) {
        double turn = angle < 0 ? angle + 2 * Math.PI : angle;
        double snapped = sweep().stream()
                .flatMap(sweep -> sweep.events().stream())
                .map(RotationalSweep.Event::angle)
                .filter(event -> Math.abs(event - turn) <= reach)
                .min(Comparator.comparingDouble(event -> Math.abs(event - turn)))
                .orElse(turn);
        document.look(view -> view.withRay(snapped));
    }

    /** From 0 before the first event to 1 after the last, in equal steps. */
    public double position() {
        double ray = document.view().ray();
        return ray >= 2 * Math.PI
                ? 1
                : sweep().map(sweep -> sweep.at(ray).passed() / (sweep.events().size() + 1.0))
                        .orElse(0.0);
    }

    public void moveTo(double position) {
        sweep().ifPresent(sweep -> {
            int count = sweep.events().size();
            int event = (int) Math.round(position * (count + 1));
            document.look(view -> view.withRay(
                    event == 0
                            ? 0
                            : event > count
                                    ? 2 * Math.PI
                                    : sweep.events().get(event - 1).angle()));
        });
    }

    public String caption() {
        return sweep().map(sweep -> "event " + sweep.at(document.view().ray()).passed() + " of "
                        + sweep.events().size())
                .orElse("");
    }
}
