package penumbra.internal.lessons.takeaway;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import penumbra.internal.io.Resources;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Step;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.work.Work;

/** Lessons as a folder of web pages with an index, for any static host. */
public final class Course {
    private static final String INDEX = "index.html";

    private Course() {}

    /**
     * The text of each file by its name, with the index last.
     *
     * @param lessons in order, by the names of their pages without the extension
     */
    public static Map<String, String> pages(
            String title, Map<String, Lesson> lessons, boolean answers, boolean still, Work work) {
        Map<String, String> pages = new LinkedHashMap<>();
        List<String> files =
                lessons.keySet().stream().map(name -> name + ".html").toList();
        StringBuilder list = new StringBuilder();
        for (Lesson lesson : lessons.values()) {
            int i = pages.size();
            Work part = work.part((double) i / files.size(), (i + 1.0) / files.size());
            LivePage.Links links = new LivePage.Links(INDEX, i + 1 < files.size() ? files.get(i + 1) : "");
            try {
                pages.put(
                        files.get(i),
                        still ? WebPage.still(lesson, answers, part) : LivePage.of(lesson, answers, links, part));
            } catch (BadInputException e) {
                throw e.at(lesson.title());
            }
            list.append(entry(i + 1, lesson, files.get(i)));
        }
        pages.put(
                INDEX,
                WebPage.file(
                        title,
                        "",
                        "<header><h1>" + Html.escape(title) + "</h1></header>\n<main><ol class=\"course\">\n" + list
                                + "</ol></main>\n<footer>Made with Penumbra " + Resources.version()
                                + ". Each lesson is one file, which also works saved to a disk.</footer>\n"));
        return pages;
    }

    private static String entry(int number, Lesson lesson, String file) {
        long exercises =
                lesson.steps().stream().filter(step -> step.goal() != null).count();
        String steps = lesson.steps().stream().map(Step::title).limit(4).collect(Collectors.joining(" · "));
        return "<li><a href=\"" + Html.escape(file) + "\"><span class=\"place\">" + number + "</span><b>"
                + Html.escape(lesson.title()) + "</b><span>"
                + Html.escape(steps) + (lesson.steps().size() > 4 ? "&nbsp;…" : "") + "</span><small>"
                + count(lesson.steps().size(), "step") + (exercises == 0 ? "" : ", " + count(exercises, "exercise"))
                + "</small></a></li>\n";
    }

    private static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }
}
