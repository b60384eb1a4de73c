package penumbra.internal.web.controls;

import java.util.List;
import org.teavm.jso.dom.html.HTMLElement;
import penumbra.internal.editor.Editor;
import penumbra.internal.editor.frames.LiveCurve;
import penumbra.internal.editor.panes.TimePane;
import penumbra.internal.web.platform.Dom;

/** The controls of the {@link TimePane}, which the page shows while its scene has a track. */
public final class TimeBar {
    private TimeBar() {}

    public static void build(Editor editor) {
        TimePane pane = editor.time;
        HTMLElement header = Dom.byId("time-header");
        HTMLElement play =
                Dom.button(header, "time-play", "play", "Play", () -> editor.notices.attempt(pane::togglePlay));
        pane.playback.playing.onChange((was, is) -> Dom.label(play, is ? "pause" : "play", is ? "Pause" : "Play"));
        HTMLElement moment = Dom.add(header, "span", "", "");
        moment.setId("time-moment");
        Dom.button(header, "time-earlier", "back", "Episode before", () -> pane.skip(-1))
                .setTitle("Go to the episode before");
        Dom.button(header, "time-later", "next", "Next episode", () -> pane.skip(1))
                .setTitle("Go to the next episode");
        HTMLElement summary = Dom.add(header, "span", "", "");
        summary.setId("time-summary");
        pane.summary.watch(text -> Dom.text(summary, text));
        LiveCurve live = pane.live;
        HTMLElement stop = Dom.button(header, "time-stop", "", "Stop", live::toggle);
        live.stage.watch(stage -> {
            Dom.show(stop, stage != LiveCurve.Stage.DONE);
            Dom.label(stop, "", stage == LiveCurve.Stage.STOPPED ? "Compute" : "Stop");
        });
        HTMLElement fit = Dom.button(header, "time-fit", "", "Fit", pane::fit);
        pane.closer.watch(closer -> Dom.show(fit, closer.isPresent()));
        HTMLElement canvas = Dom.byId("time-bar");
        Dom.on(canvas, "keydown", event -> {
            int way = List.of("ArrowLeft", "", "ArrowRight").indexOf(event.getKey()) - 1;
            if (Math.abs(way) == 1) {
                event.preventDefault();
                event.stopPropagation();
                pane.step(way);
            }
        });
        editor.document.watch(state -> {
            if (!state.scene().tracks().isEmpty()) {
                String time = state.scene().tracks().text(state.scene().tracks().time());
                Dom.text(moment, time);
                canvas.setAttribute("aria-valuetext", time);
            }
        });
        pane.shown.watch(shown -> {
            Dom.show(Dom.byId("time"), shown);
            Dom.mark(Dom.byId("stage"), "timed", shown);
        });
    }
}
