package penumbra.internal.app.panes;

import penumbra.internal.app.model.Lane;
import penumbra.internal.app.model.Workspace;
import penumbra.internal.probability.Direct;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.ExactPoint;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.work.Work;

/** Tells the status bar where the pointer is, and while the penumbra map shows, how likely p is to see that very spot. */
final class SpotReadout {
    private static final double TOLERANCE = 1e-4;

    private final Workspace workspace;
    private final Lane lane;
    /** For the lane's thread only. */
    private final Direct direct = new Direct();

    SpotReadout(Workspace workspace) {
        this.workspace = workspace;
        lane = workspace.lane("spot");
    }

    /** @param position the spot in words */
    void show(Vec spot, String position) {
        ViewedScene viewed = workspace.shown();
        lane.cancel();
        if (!Show.MAP.isOn(viewed.view()) || workspace.document.inGesture()) {
            tell(position);
            return;
        }
        tell(position + "   seen from p: …");
        lane.compute(work -> value(viewed.scene(), spot, work), value -> tell(position + "   seen from p: " + value));
    }

    void clear() {
        lane.cancel();
        tell("");
    }

    private String value(Scene scene, Vec spot, Work work) {
        try {
            return direct.probability(scene.withQ(new ExactPoint(spot)), TOLERANCE / 2, work)
                    .digits(TOLERANCE)
                    .value();
        } catch (BadInputException refusal) {
            return "out of reach";
        }
    }

    private void tell(String text) {
        workspace.presenter.present(() -> workspace.pointer.set(text));
    }
}
