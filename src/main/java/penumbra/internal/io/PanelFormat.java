package penumbra.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.PanelLabels;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewKind;
import penumbra.internal.scene.Wording;

/** One panel of a named figure, as a word or an object in its list {@code panels}. */
final class PanelFormat {
    private PanelFormat() {}

    /** Two panels for {@code both}. */
    static List<FigurePlan.PanelPlan> read(Json json, Consumer<String> warnings) {
        if (json.isText()) {
            return FigurePlan.PanelPlan.of(json.choice(ViewKind.class), null);
        }
        json.allow(warnings, "pane", "view", "width", "height", "labels", "with", "without", "plot");
        ViewKind kind = json.get("pane").choice(ViewKind.class);
        View view = json.find("view") == null ? null : ViewFormat.read(json.get("view"), View.DEFAULT, warnings);
        double width = json.number("width", 0);
        double height = json.number("height", 0);
        PanelLabels labels = labels(json, warnings);
        PlotPlan plot = json.find("plot") == null ? null : plot(json.get("plot"), warnings);
        return json.checking(() -> FigurePlan.PanelPlan.of(kind, view).stream()
                .map(panel -> panel.weighted(width, height).withLabels(labels).withPlot(plot))
                .toList());
    }

    private static PanelLabels labels(Json panel, Consumer<String> warnings) {
        Map<String, Wording> automatic = new HashMap<>();
        Map<Integer, Wording> annotations = new HashMap<>();
        for (Json json : items(panel, "labels")) {
            json.allow(warnings, "name", "annotation", "along", "offset", "shift", "hidden");
            Wording place = ArtworkReader.wording(json).withText("");
            if (json.find("annotation") == null) {
                automatic.put(json.get("name").text(), place);
            } else {
                annotations.put(annotation(json.get("annotation")), place);
            }
        }
        return new PanelLabels(automatic, annotations, places(panel, "without"), places(panel, "with"));
    }

    private static Set<Integer> places(Json panel, String key) {
        return items(panel, key).stream().map(PanelFormat::annotation).collect(Collectors.toSet());
    }

    private static List<Json> items(Json json, String key) {
        return json.find(key) == null ? List.of() : json.get(key).list();
    }

    private static int annotation(Json json) {
        return whole(json, 0, Artwork.MOST_ANNOTATIONS - 1);
    }

    private static int whole(Json json, int least, int most) {
        double value = json.number();
        if (value != Math.rint(value) || value < least || value > most) {
            throw json.fail("expected a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    private static PlotPlan plot(Json json, Consumer<String> warnings) {
        json.allow(warnings, "vary", "from", "to", "steps");
        return span(json, "steps", PlotPlan.USUAL_STEPS);
    }

    /** What a plot or a motion varies, with the number of its steps under a key. */
    static PlotPlan span(Json json, String count, int usual) {
        String vary = json.get("vary").text();
        double from = vary.equals(PlotPlan.PATH) ? 0 : json.get("from").number();
        double to = vary.equals(PlotPlan.PATH) ? 0 : json.get("to").number();
        int steps = json.find(count) == null ? usual : whole(json.get(count), 1, PlotPlan.MOST_STEPS);
        return json.checking(() -> new PlotPlan(vary, from, to, steps));
    }

    static Object write(FigurePlan.PanelPlan panel) {
        Map<String, Object> json = JsonText.object("pane", Json.word(panel.kind()));
        ArtworkWriter.put(json, "width", panel.width(), 0.0);
        ArtworkWriter.put(json, "height", panel.height(), 0.0);
        Optional.ofNullable(panel.view()).ifPresent(view -> json.put("view", ViewFormat.write(view)));
        Optional.ofNullable(panel.plot()).ifPresent(plot -> json.put("plot", write(plot, "steps")));
        List<Object> labels = new ArrayList<>();
        panel.labels()
                .automatic()
                .forEach((name, place) -> labels.add(ArtworkWriter.worded(JsonText.object("name", name), place)));
        panel.labels()
                .annotations()
                .forEach((index, place) ->
                        labels.add(ArtworkWriter.worded(JsonText.object("annotation", index), place)));
        ArtworkWriter.put(json, "labels", labels, List.of());
        ArtworkWriter.put(json, "with", List.copyOf(panel.labels().chosen()), List.of());
        ArtworkWriter.put(json, "without", List.copyOf(panel.labels().leftOut()), List.of());
        return json.size() == 1 ? Json.word(panel.kind()) : json;
    }

    static Map<String, Object> write(PlotPlan plot, String count) {
        return plot.vary().equals(PlotPlan.PATH)
                ? JsonText.object("vary", plot.vary(), count, plot.steps())
                : JsonText.object(
                        "vary",
                        plot.vary(),
                        "from",
                        TrackFormat.time(plot.from()),
                        "to",
                        TrackFormat.time(plot.to()),
                        count,
                        plot.steps());
    }
}
