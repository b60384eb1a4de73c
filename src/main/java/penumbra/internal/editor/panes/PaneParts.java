package penumbra.internal.editor.panes;

import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.editor.frames.FrameClock;
import penumbra.internal.editor.frames.LiveShares;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.tools.Toolbox;

/** The parts of the editor that a pane works with. */
public record PaneParts(
        Document document,
        Display display,
        Hover hover,
        Toolbox toolbox,
        FrameClock clock,
        AnalysisCache cache,
        LiveShares shares) {
    Notices notices() {
        return clock.notices();
    }
}
