package penumbra.internal.lessons.takeaway;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.multipdf.LayerUtility;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.interactive.action.PDActionURI;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotation;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDAnnotationLink;
import org.apache.pdfbox.pdmodel.interactive.annotation.PDBorderStyleDictionary;
import org.apache.pdfbox.util.Matrix;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.export.Format;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Step;
import penumbra.internal.work.Work;

/** A lesson as a PDF for A4 paper. Hints and answers begin on a new page, out of sight of the exercises. */
final class Handout {
    private static final double WIDTH = 595.28;
    private static final double HEIGHT = 841.89;
    private static final double MARGIN = 54;
    private static final double GUTTER = 10;
    private static final double COLUMN = WIDTH - 2 * MARGIN;
    private static final Stills.Size SIZE = new Stills.Size(400, (COLUMN - GUTTER) / 2, 172, 7.5);
    private static final Galley TEXT = new Galley(MARGIN, COLUMN, 10);
    private static final Galley SMALL = new Galley(MARGIN, COLUMN, 8);

    /** Of a step's text, which stay under its figure. The rest may run on to the next page, except in an exercise. */
    private static final int FIRST_LINES = 2;

    private final boolean answers;
    private final List<List<Placed>> pages = new ArrayList<>();
    private final List<Galley.Row> hints = new ArrayList<>();
    private final List<List<Galley.Row>> solutions = new ArrayList<>();
    private double y = HEIGHT;

    /** A row, and the height of its top on the page. */
    private record Placed(Galley.Row row, double top) {}

    Handout(boolean answers) {
        this.answers = answers;
    }

    byte[] bytes(Lesson lesson, Work work) {
        place(new Galley(MARGIN, COLUMN, 21).line(lesson.title(), Galley.INK, false), 0);
        Takeaway.eachStep(lesson, step -> SIZE, work, this::step);
        y = HEIGHT;
        if (!hints.isEmpty()) {
            hints.addAll(0, heading("Hints"));
            place(hints, 0);
        }
        solutions.forEach(rows -> place(rows, rows.size()));
        try (PDDocument document = new PDDocument()) {
            for (int i = 0; i < pages.size(); i++) {
                work.check();
                addPage(document, pages.get(i), lesson.title() + "  ·  " + (i + 1));
            }
            document.getDocumentInformation().setTitle(lesson.title());
            document.getDocumentInformation().setCreator("Penumbra");
            document.setDocumentId((long) lesson.title().hashCode());
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            document.save(file);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void step(Stills stills, int number) {
        Step step = stills.step();
        List<Still> frames = stills.frames(2);
        Function<Quantity, String> numbers = frames.get(0).numbers();
        List<Galley.Row> rows = heading(number + ". " + step.title());
        rows.addAll(figure(frames.get(0)));
        int opening = rows.size() + FIRST_LINES;
        rows.addAll(TEXT.paragraphs("", step.text(), numbers));
        rows.addAll(TEXT.table(step.table(), numbers));
        rows.addAll(TEXT.paragraphs("Try it in Penumbra.", step.task(), numbers));
        Goal goal = step.goal();
        if (goal != null) {
            rows.addAll(TEXT.paragraphs("Exercise.", goal.question(), numbers));
            for (int i = 0; i < goal.hints().size(); i++) {
                hints.addAll(TEXT.paragraphs(
                        "Step " + number + ", hint " + (i + 1) + ".",
                        goal.hints().get(i),
                        numbers));
            }
        }
        place(rows, goal == null ? opening : rows.size());
        for (Still last : frames.subList(1, frames.size())) {
            List<Galley.Row> played =
                    figure(new Still(last.pictures(), "Step " + number + " after playing: " + last.caption(), numbers));
            place(played, played.size());
        }
        if (goal != null && answers && !goal.isWithheld()) {
            Still solved = stills.solution(goal);
            List<Galley.Row> answer = heading("Answer to " + number + ". " + step.title());
            answer.addAll(figure(solved));
            answer.addAll(TEXT.paragraphs("", Stills.answer(goal), solved.numbers()));
            answer.addAll(TEXT.paragraphs("", goal.explanation(), solved.numbers()));
            solutions.add(answer);
        }
    }

    private static List<Galley.Row> heading(String text) {
        List<Galley.Row> rows = new ArrayList<>(List.of(Galley.Row.gap(8)));
        rows.addAll(new Galley(MARGIN, COLUMN, 13).line(text, Galley.INK, false));
        rows.addAll(List.of(Galley.rule(MARGIN, COLUMN), Galley.Row.gap(3)));
        return rows;
    }

    private static List<Galley.Row> figure(Still still) {
        double height = still.pictures().stream()
                .mapToDouble(picture -> picture.figure().height())
                .max()
                .orElse(0);
        List<Galley.Row> rows =
                new ArrayList<>(List.of(new Galley.Row(height + 2, top -> List.of(), still.pictures())));
        rows.addAll(SMALL.line(still.caption(), Galley.BLUE, true));
        rows.add(Galley.Row.gap(5));
        return rows;
    }

    /** @param together so many of the first rows start the next page if they do not all fit on this one */
    private void place(List<Galley.Row> rows, int together) {
        double rest =
                rows.stream().limit(together).mapToDouble(Galley.Row::height).sum();
        for (Galley.Row row : rows) {
            if (y + Math.max(rest, row.height()) > HEIGHT - MARGIN && y > MARGIN) {
                pages.add(new ArrayList<>());
                y = MARGIN - 8;
            }
            pages.get(pages.size() - 1).add(new Placed(row, y));
            y += row.height();
            rest = 0;
        }
    }

    /** The text and each figure are painted as PDFs of their own, and laid onto the page. */
    private static void addPage(PDDocument document, List<Placed> rows, String footer) throws IOException {
        List<Item> items = new ArrayList<>();
        rows.forEach(placed -> items.addAll(placed.row.items().apply(placed.top)));
        SMALL.line(footer, Galley.GREY, true).stream()
                .limit(1)
                .forEach(row -> items.addAll(row.items().apply(HEIGHT - MARGIN + 14)));
        PDPage page = new PDPage(PDRectangle.A4);
        document.addPage(page);
        List<PDAnnotation> links = new ArrayList<>();
        rows.forEach(placed -> placed.row.links().forEach(link -> links.add(annotation(link, placed))));
        if (!links.isEmpty()) {
            page.setAnnotations(links);
        }
        try (PDPageContentStream content = new PDPageContentStream(document, page)) {
            lay(document, content, new Still.Picture(new Figure(WIDTH, HEIGHT, items), ""), 0, 0);
            for (Placed placed : rows) {
                List<Still.Picture> pictures = placed.row.pictures();
                double x = (WIDTH
                                + GUTTER
                                - pictures.stream()
                                        .mapToDouble(each -> each.figure().width() + GUTTER)
                                        .sum())
                        / 2;
                for (Still.Picture picture : pictures) {
                    lay(document, content, picture, x, placed.top);
                    x += picture.figure().width() + GUTTER;
                }
            }
        }
    }

    private static PDAnnotation annotation(Galley.Link link, Placed placed) {
        PDActionURI action = new PDActionURI();
        action.setURI(link.address());
        PDBorderStyleDictionary none = new PDBorderStyleDictionary();
        none.setWidth(0);
        PDAnnotationLink annotation = new PDAnnotationLink();
        annotation.setAction(action);
        annotation.setBorderStyle(none);
        double height = placed.row.height();
        annotation.setRectangle(new PDRectangle(
                (float) link.left(), (float) (HEIGHT - placed.top - height), (float) link.width(), (float) height));
        return annotation;
    }

    private static void lay(
            PDDocument document, PDPageContentStream content, Still.Picture picture, double x, double top)
            throws IOException {
        try (PDDocument own = Loader.loadPDF(picture.bytes(Format.PDF))) {
            content.saveGraphicsState();
            content.transform(Matrix.getTranslateInstance(
                    (float) x, (float) (HEIGHT - top - picture.figure().height())));
            content.drawForm(new LayerUtility(document).importPageAsForm(own, 0));
            content.restoreGraphicsState();
        }
    }
}
