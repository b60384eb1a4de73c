package penumbra.internal.lessons.takeaway;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import penumbra.internal.export.Exporter;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Typeset;
import penumbra.internal.io.Resources;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Step;
import penumbra.internal.work.Work;

/** A lesson’s texts and still pictures as HTML. Without scripts it loses only its sliders. */
final class WebPage {
    private static final Stills.Size SIZE = new Stills.Size(500, 340, 250, 10.5);
    private static final int FRAMES = 17;

    private final Html html = new Html();
    private final boolean answers;
    private final int frameCount;
    private final List<Typeset> formulas = new ArrayList<>();
    private final StringBuilder out = new StringBuilder();

    /** @param frameCount how many pictures a step that plays gets */
    WebPage(boolean answers, int frameCount) {
        this.answers = answers;
        this.frameCount = frameCount;
    }

    /** The page with still pictures only. */
    static String still(Lesson lesson, boolean answers, Work work) {
        String body = new WebPage(answers, FRAMES).body(lesson, work);
        return file(lesson.title(), "", body + "<script>\n" + Resources.text("web/page.js") + "</script>\n");
    }

    /** A whole file, which the browser forbids to load or send anything. */
    static String file(String title, String head, String body) {
        return """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
                <link rel="icon" href="data:,">
                <title>%s</title>
                <style>
                %s</style>
                %s</head>
                <body>
                %s</body>
                </html>
                """.formatted(Html.escape(title), Resources.text("web/page.css"), head, body);
    }

    String body(Lesson lesson, Work work) {
        out.append("<header><h1>" + Html.escape(lesson.title()) + "</h1>\n<nav aria-label=\"Steps\"><ol>\n");
        for (int i = 0; i < lesson.steps().size(); i++) {
            out.append("<li><a href=\"#step-" + (i + 1) + "\">"
                    + Html.escape(lesson.steps().get(i).title()) + "</a></li>\n");
        }
        out.append("</ol></nav></header>\n<main>\n");
        Takeaway.eachStep(lesson, step -> SIZE, work, this::step);
        return end();
    }

    /** Only the figure of a step, under its title. */
    String body(Step step, Work work) {
        out.append("<header><h1>" + Html.escape(step.title()) + "</h1></header>\n<main>\n");
        figure(new Stills(step, SIZE, work).frames(1));
        return end();
    }

    private String end() {
        return html.definitions() + out + "</main>\n<footer>Made with Penumbra " + Resources.version()
                + ", which computed every figure and every blue number.</footer>\n";
    }

    /** The formulas in the pictures so far. */
    Collection<Typeset> formulas() {
        return formulas;
    }

    private void gather(List<Item> items) {
        for (Item item : items) {
            if (item instanceof Item.Group group) {
                gather(group.items());
            } else if (item instanceof Item.Label label) {
                label.text().formulas().forEach(formulas::add);
            }
        }
    }

    private void step(Stills stills, int number) {
        Step step = stills.step();
        List<Still> frames = stills.frames(frameCount);
        out.append(
                "<section id=\"step-" + number + "\">\n<h2>" + number + ". " + Html.escape(step.title()) + "</h2>\n");
        figure(frames);
        out.append(html.paragraphs("", step.text(), Html.numbers(frames)))
                .append(html.table(step.table(), Html.numbers(frames)));
        if (!step.task().isBlank()) {
            out.append("<div class=\"task\">"
                    + html.paragraphs(
                            frames.size() == 1 && frameCount > 1 ? "Try it in Penumbra." : "Try it.",
                            step.task(),
                            Html.numbers(frames))
                    + "</div>\n");
        }
        Goal goal = step.goal();
        if (goal != null) {
            out.append("<div class=\"task\">" + html.paragraphs("Exercise.", goal.question(), Html.numbers(frames)));
            for (int i = 0; i < goal.hints().size(); i++) {
                out.append("<details><summary>Hint " + (i + 1) + "</summary>"
                        + html.paragraphs("", goal.hints().get(i), Html.numbers(frames)) + "</details>\n");
            }
            if (answers && !goal.isWithheld()) {
                List<Still> solved = List.of(stills.solution(goal));
                out.append("<details class=\"answer\"><summary>Answer</summary>\n");
                out.append(html.paragraphs("", Stills.answer(goal), Html.numbers(solved)))
                        .append(html.paragraphs("", goal.explanation(), Html.numbers(solved)));
                figure(solved);
                out.append("</details>\n");
            }
            out.append("</div>\n");
        }
        out.append("</section>\n");
    }

    /** A picture that stays the same through several frames is in the page once, with the list of those frames. */
    private void figure(List<Still> frames) {
        frames.get(0).pictures().forEach(picture -> gather(picture.figure().items()));
        out.append("<figure><div class=\"panes\">\n");
        for (int pane = 0; pane < frames.get(0).pictures().size(); pane++) {
            Map<String, List<Integer>> drawn = new LinkedHashMap<>();
            for (int i = 0; i < frames.size(); i++) {
                drawn.computeIfAbsent(
                                Exporter.webSvg(
                                        frames.get(i).pictures().get(pane).figure()),
                                svg -> new ArrayList<>())
                        .add(i);
            }
            for (Map.Entry<String, List<Integer>> each : drawn.entrySet()) {
                int first = each.getValue().get(0);
                out.append("<div data-frames=\"" + each.getValue() + (first == 0 ? "\">" : "\" hidden>"));
                out.append(html.figure(
                                each.getKey(),
                                frames.get(first).pictures().get(pane).description()))
                        .append("</div>\n");
            }
        }
        out.append("</div>\n<figcaption>");
        if (frames.size() > 1) {
            out.append(
                    "<span class=\"player\" hidden><button type=\"button\">Play</button><input type=\"range\" min=\"0\" max=\""
                            + (frames.size() - 1) + "\" value=\"0\" autocomplete=\"off\" aria-label=\"Frame\"></span>");
        }
        out.append(Html.number(frames.stream()
                        .map(frame -> Html.escape(frame.caption()))
                        .toList()))
                .append("</figcaption></figure>\n");
    }
}
