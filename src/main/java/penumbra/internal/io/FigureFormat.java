package penumbra.internal.io;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.figure.Length;
import penumbra.internal.scene.Artwork;
import penumbra.internal.scene.FigureFiles;
import penumbra.internal.scene.FigurePlan;
import penumbra.internal.scene.FilmPlan;
import penumbra.internal.scene.PlotPlan;
import penumbra.internal.views.page.Look;

/** The named figures of a scene, as its list {@code figures}. */
final class FigureFormat {

    private FigureFormat() {}

    static List<FigurePlan> read(Json list, Consumer<String> warnings) {
        if (list.list().size() > Artwork.MOST_FIGURES) {
            throw list.fail("there are more figures than the limit of " + Artwork.MOST_FIGURES);
        }
        Set<String> names = new HashSet<>();
        List<FigurePlan> figures = new ArrayList<>();
        for (Json json : list.list()) {
            FigurePlan figure = figure(json, warnings);
            if (figure.name().isEmpty() || !names.add(figure.name().toLowerCase(Locale.ROOT))) {
                throw json.get("name").fail("each figure needs a name of its own");
            }
            figures.add(figure);
        }
        return figures;
    }

    private static FigurePlan figure(Json json, Consumer<String> warnings) {
        json.allow(
                warnings,
                "name",
                "panels",
                "columns",
                "width",
                "height",
                "style",
                "font",
                "without",
                "crop",
                "letters",
                "formats",
                "dpi",
                "transparent",
                "greyscale",
                "stillFormats",
                "motion",
                "time",
                "north");
        String name = json.get("name").text();
        List<FigurePlan.PanelPlan> panels = json.get("panels").list().stream()
                .flatMap(panel -> PanelFormat.read(panel, warnings).stream())
                .toList();
        double columns = json.number("columns", 0);
        if (columns != Math.rint(columns)) {
            throw json.get("columns").fail("expected a whole number");
        }
        double width = length(json.get("width"), Length::requireWidth);
        double height = json.find("height") == null ? 0 : length(json.get("height"), Length::requireHeight);
        FigurePlan.Manner style = json.choice("style", FigurePlan.Manner.STANDARD);
        double font = json.number("font", 0);
        Set<String> without = Stream.ofNullable(json.find("without"))
                .flatMap(parts -> parts.list().stream())
                .map(part -> part.choice(Look.Extra.class).name())
                .collect(Collectors.toSet());
        boolean crop = json.flag("crop", false);
        boolean letters = json.flag("letters", true);
        FigureFiles files = files(json);
        FilmPlan film = json.find("motion") == null ? null : film(json.get("motion"), warnings);
        Double time = json.find("time") == null ? null : TrackFormat.time(json.get("time"));
        Boolean north = json.find("north") == null ? null : json.flag("north", false);
        return json.checking(() -> new FigurePlan(
                name,
                panels,
                (int) columns,
                width,
                height,
                style,
                font,
                without,
                crop,
                letters,
                files,
                film,
                time,
                north));
    }

    private static FilmPlan film(Json json, Consumer<String> warnings) {
        json.allow(warnings, "vary", "from", "to", "frames", "fps");
        PlotPlan span = PanelFormat.span(json, "frames", FilmPlan.USUAL_FRAMES);
        double rate = json.number("fps", FilmPlan.USUAL_RATE);
        return json.checking(() -> new FilmPlan(span, rate));
    }

    private static FigureFiles files(Json json) {
        List<String> formats = words(json, "formats", FigureFiles.USUAL.formats());
        List<String> still = words(json, "stillFormats", List.of());
        double dpi = json.number("dpi", FigureFiles.USUAL.dpi());
        boolean transparent = json.flag("transparent", false);
        boolean greyscale = json.flag("greyscale", false);
        return json.checking(() -> new FigureFiles(formats, dpi, transparent, greyscale, still));
    }

    private static List<String> words(Json json, String key, List<String> usual) {
        return json.find(key) == null
                ? usual
                : json.get(key).list().stream().map(Json::text).toList();
    }

    private static double length(Json json, DoubleUnaryOperator check) {
        String text = json.text();
        return json.checking(() -> check.applyAsDouble(Length.parse(text)));
    }

    static Map<String, Object> write(FigurePlan figure) {
        Map<String, Object> json = JsonText.object("name", figure.name(), "width", Length.exactly(figure.width()));
        ArtworkWriter.put(json, "height", figure.height() == 0 ? null : Length.exactly(figure.height()), "");
        ArtworkWriter.put(json, "columns", figure.columns(), 0);
        ArtworkWriter.put(json, "style", Json.word(figure.style()), "standard");
        ArtworkWriter.put(json, "font", figure.font(), 0.0);
        ArtworkWriter.put(
                json,
                "without",
                figure.without().stream()
                        .sorted()
                        .map(part -> part.toLowerCase(Locale.ROOT))
                        .toList(),
                List.of());
        ArtworkWriter.put(json, "crop", figure.crop(), false);
        ArtworkWriter.put(json, "letters", figure.letters(), true);
        ArtworkWriter.put(json, "formats", figure.files().formats(), FigureFiles.USUAL.formats());
        ArtworkWriter.put(json, "dpi", figure.files().dpi(), FigureFiles.USUAL.dpi());
        ArtworkWriter.put(json, "transparent", figure.files().transparent(), false);
        ArtworkWriter.put(json, "greyscale", figure.files().greyscale(), false);
        ArtworkWriter.put(json, "stillFormats", figure.files().stillFormats(), List.of());
        Optional.ofNullable(figure.time()).ifPresent(time -> json.put("time", TrackFormat.time(time)));
        Optional.ofNullable(figure.north()).ifPresent(north -> json.put("north", north));
        FilmPlan film = figure.film();
        if (film != null) {
            Map<String, Object> motion = PanelFormat.write(film.span(), "frames");
            motion.put("fps", film.rate());
            json.put("motion", motion);
        }
        json.put("panels", figure.panels().stream().map(PanelFormat::write).toList());
        return json;
    }
}
