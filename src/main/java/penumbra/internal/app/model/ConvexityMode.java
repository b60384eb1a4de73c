package penumbra.internal.app.model;

import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import penumbra.internal.edit.Edits;
import penumbra.internal.scene.Part;
import penumbra.internal.scene.Scene;

/** While the document is in convexity mode, keeps the scene that is shown in its place up to date. */
final class ConvexityMode {
    private ConvexityMode() {}

    static void follow(Workspace workspace, ObjectProperty<Optional<Scene>> shown) {
        Document document = workspace.document;
        Lane lane = new Lane("convexity", problem -> {
            if (!document.inGesture()) {
                document.showConvexity(null);
            }
            workspace.report(problem);
        });
        document.changes().addListener((property, was, is) -> {
            Part polygon = is.mode().convexity();
            if (polygon == null) {
                lane.cancel();
                shown.set(Optional.empty());
            } else if (was.scene() != is.scene() || !polygon.equals(was.mode().convexity())) {
                lane.submit(work -> {
                    Scene scene = Edits.convexity(is.scene(), polygon);
                    Lane.post(() -> shown.set(Optional.of(scene)
                            .filter(s -> document.state().mode().convexity() != null)));
                });
            }
        });
    }
}
