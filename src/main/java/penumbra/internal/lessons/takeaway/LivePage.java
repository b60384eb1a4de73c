package penumbra.internal.lessons.takeaway;

import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import penumbra.internal.analysis.Result;
import penumbra.internal.edit.Lock;
import penumbra.internal.export.Bitmaps;
import penumbra.internal.figure.FormulaPieces;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.figure.Typeset;
import penumbra.internal.io.Example;
import penumbra.internal.io.JsonText;
import penumbra.internal.io.Resources;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.lessons.Allowance;
import penumbra.internal.lessons.Formula;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.LessonReader;
import penumbra.internal.lessons.Locks;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.photo.PhotoFile;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Underlay;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.work.Work;

/**
 * A scene or a lesson as one HTML file that runs the editor. It holds the still page, for print and for a browser without
 * scripts; the live page's markup; the scene or lesson file with its typeset formulas; and the compiled editor.
 */
public final class LivePage {
    /** An underlay gets no more pixels along a side. */
    private static final int LONGEST_UNDERLAY = 1600;

    private final Map<String, Object> formulas = new TreeMap<>();
    private final WebPage stills;

    /** Where a page of a course leads, as relative addresses. An empty one is left out. */
    record Links(String index, String next) {
        static final Links NONE = new Links("", "");
    }

    private LivePage(boolean answers) {
        stills = new WebPage(answers, 1);
    }

    /** @param answers if false, the page holds the student's copy of the lesson */
    static String of(Lesson whole, boolean answers, Links links, Work work) {
        Lesson lesson =
                answers || !whole.hasExercises() ? whole : LessonReader.parse(whole.studentCopy(), warning -> {}, work);
        LivePage page = new LivePage(answers);
        String body = page.stills.body(lesson, work);
        for (Step step : lesson.steps()) {
            step.spans().stream().filter(Formula.class::isInstance).forEach(span -> page.carry((Formula) span));
            step.scenes().forEach(viewed -> page.carryLabels(viewed.scene()));
        }
        Map<String, Object> files = JsonText.object("examples/index.json", Resources.text("examples/index.json"));
        Example.all().stream()
                .filter(example -> lesson.text().contains(example.name()))
                .forEach(example -> files.put("examples/" + example.name() + ".json", example.text()));
        return page.text(
                lesson.title(),
                body,
                JsonText.object("lesson", true, "text", lesson.text(), "files", files),
                links,
                "");
    }

    /** @param locked what the reader cannot change, besides the obstacles that the scene locks itself */
    public static String of(ViewedScene viewed, Step.Tab tab, Locks locked, Work work) {
        Scene scene = locked.flagged(viewed.scene());
        LivePage page = new LivePage(false);
        String body = page.stills.body(step(viewed, tab), work);
        page.carryLabels(scene);
        Underlay underlay = scene.underlay();
        // The author's folders are none of the reader's business.
        Underlay named = underlay == null
                ? null
                : underlay.withImage(Path.of(String.valueOf(underlay.image().getFileName())));
        Map<String, Object> data = JsonText.object(
                "lesson", false,
                "text", SceneWriter.text(new ViewedScene(scene.withUnderlay(named), viewed.view())),
                "tab", tab.name(),
                "locks", locked.whole().stream().sorted().map(Lock::name).toList());
        return page.text(title(scene), body, data, Links.NONE, underlay == null ? "" : image(underlay));
    }

    /** A scene's page with its still figure only. */
    public static String still(ViewedScene viewed, Step.Tab tab, Work work) {
        return WebPage.file(title(viewed.scene()), "", new WebPage(false, 1).body(step(viewed, tab), work));
    }

    private static String title(Scene scene) {
        if (!scene.title().isBlank()) {
            return scene.title();
        }
        return scene.q().isPresent() || !scene.tracks().isEmpty() ? "Does p see q?" : "The primal and the dual";
    }

    private static Step step(ViewedScene viewed, Step.Tab tab) {
        return new Step(
                title(viewed.scene()),
                viewed,
                tab,
                Prose.EMPTY,
                List.of(),
                Prose.EMPTY,
                null,
                Locks.NONE,
                Allowance.ALL,
                null,
                List.of(),
                "");
    }

    /** An image that cannot be read is left out, and the picture says so, as it does on the desktop. */
    private static String image(Underlay underlay) {
        return Result.attempt(() -> PhotoFile.read(underlay.image()))
                .known()
                .map(photo -> "<img id=\"underlay\" hidden alt=\"\" data-name=\""
                        + Html.escape(String.valueOf(underlay.image().getFileName()))
                        + "\" src=\"data:image/jpeg;base64," + Bitmaps.jpeg(photo, LONGEST_UNDERLAY) + "\">\n")
                .orElse("");
    }

    /** A browser has no typesetter, so it gets every formula of the labels, and their symbols for those that change. */
    private void carryLabels(Scene scene) {
        Takeaway.words(scene)
                .flatMap(String::lines)
                .forEach(line -> Result.attempt(() -> LabelMarkup.parse(line, number -> "0"))
                        .known()
                        .ifPresent(text -> text.formulas().forEach(this::carryWithPieces)));
    }

    private void carryWithPieces(Typeset formula) {
        carry(Formula.of(formula.latex(), false));
        carryPieces(formula.latex());
    }

    private void carryPieces(String latex) {
        for (String piece : FormulaPieces.of(latex)) {
            Result.attempt(() -> Formula.of(piece, false)).known().ifPresent(this::carry);
        }
    }

    private void carry(Formula formula) {
        formulas.put(
                formula.display() + formula.latex(),
                JsonText.object(
                        "path",
                        formula.outline(),
                        "width",
                        formula.width(),
                        "ascent",
                        formula.ascent(),
                        "descent",
                        formula.descent()));
    }

    private String text(String title, String still, Map<String, Object> data, Links links, String image) {
        stills.formulas().stream().distinct().forEach(this::carryWithPieces);
        carryPieces(FormulaPieces.ALPHABET);
        data.put("formulas", formulas);
        String live = Resources.text("web/live.html")
                .replace("{{kind}}", data.containsKey("tab") ? "scene" : "lesson")
                .replace("{{index}}", Html.escape(links.index))
                .replace("{{next}}", Html.escape(links.next))
                .replace("{{title}}", Html.escape(title));
        return WebPage.file(
                title,
                "<style>\n" + Resources.text("web/live.css")
                        + "</style>\n<script>document.documentElement.className = \"live\";</script>\n",
                live + image + "<script>\nconst penumbraData = "
                        + JsonText.write(data).replace("<", "\\u003c") + ";\n</script>\n"
                        + "<script id=\"engine\" type=\"application/gzip\">"
                        + Base64.getEncoder().encodeToString(Resources.bytes("/penumbra/web/engine.js.gz"))
                        + "</script>\n"
                        + "<script>\n" + Resources.text("web/start.js") + "</script>\n"
                        + "<div id=\"still\">\n" + still + "</div>\n"
                        + "<!--\n" + Resources.text("web/notices.txt").replace("--", "- -") + "-->\n");
    }
}
