package penumbra.internal.editor.state;

import java.util.List;
import penumbra.internal.analysis.Visibility;
import penumbra.internal.scene.View;
import penumbra.internal.views.overlays.Show;

/** Lets the selection say whose visibility polygon or sweep shows. The choice is part of the view, and outlasts the selection. */
public record ViewerChoice(Document document) {
    /** A sweep always goes to a newly selected point. The polygon does so if it was switched on with one, or was told to. */
    public void follow() {
        document.onState((was, is) -> {
            if (!isShown(is.view()) || is.isOtherWorkThan(was) || was.origin() != is.origin()) {
                return;
            }
            boolean follows = isOn() || Show.SWEEP.isOn(is.view());
            boolean due = !isShown(was.view())
                    || follows && !was.selection().parts().equals(is.selection().parts());
            if (due && !selected().isEmpty()) {
                choose(selected().equals(List.of("p")) && !isOn() ? List.of() : selected());
            }
        });
    }

    private static boolean isShown(View view) {
        return Show.VISIBILITY_POLYGON.isOn(view) || Show.SWEEP.isOn(view);
    }

    private List<String> selected() {
        return Visibility.exactPoints(document.scene()).stream()
                .map(Visibility.Viewer::part)
                .filter(document.selection().parts()::contains)
                .map(part -> part.name(document.scene()))
                .toList();
    }

    private void choose(List<String> names) {
        document.look(view -> view.withViewers(names));
    }

    public boolean isOn() {
        return !document.view().viewers().isEmpty();
    }

    public boolean canFlip() {
        return isShown(document.view()) && (isOn() || !selected().isEmpty());
    }

    public void flip() {
        choose(isOn() ? List.of() : selected());
    }
}
