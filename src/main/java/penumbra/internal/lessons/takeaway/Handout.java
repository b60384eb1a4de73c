package penumbra.internal.lessons.takeaway;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** A lesson as a PDF for A4 paper. Answers begin on a new page, with the hints. Without answers, the hints stand upside down under the last step. */
final class Handout {
    private static final double WIDTH = 595.28;
    private static final double HEIGHT = 841.89;
    private static final double MARGIN = 54;
    private static final double GUTTER = 10;
    private static final double COLUMN = WIDTH - 2 * MARGIN;
    private static final double TOP = MARGIN - 8;
    private static final double BOTTOM = HEIGHT - MARGIN;
    private static final Galley TEXT = new Galley(MARGIN, COLUMN, 10);
    private static final Galley SMALL = new Galley(MARGIN, COLUMN, 8);

    /** A figure's legend may take a little more room at another height. */
    private static final double SLACK = 8;

    private final boolean answers;
    private final List<List<Placed>> pages = new ArrayList<>();
    private final List<Galley.Row> hints = new ArrayList<>();
    private final List<Section> steps = new ArrayList<>();
    private final List<Section> solutions = new ArrayList<>();
    private double y;

    /**
     * Rows with one row of figures among them, which stay together on a page.
     *
     * @param text its height without the figures
     * @param rows for a height of the figures
     */
    private record Section(double text, DoubleFunction<List<Galley.Row>> rows) {
        static Section of(DoubleFunction<List<Galley.Row>> rows) {
            return new Section(height(rows.apply(PageBreaks.USUAL)) - PageBreaks.USUAL, rows);
        }
    }

    /** A row, and the height of its top on the page. */
    private record Placed(Galley.Row row, double top) {}

    Handout(boolean answers) {
        this.answers = answers;
    }

    byte[] bytes(Lesson lesson, Work work) {
        Takeaway.eachStep(lesson, step -> size(PageBreaks.USUAL), work, this::step);
        turnPage();
        place(new Galley(MARGIN, COLUMN, 21).line(lesson.title(), Galley.INK, false));
        double foot = height(heading("Hints")) + height(hints);
        boolean atFoot = !hints.isEmpty() && solutions.isEmpty() && foot < HEIGHT / 3;
        fill(steps, atFoot ? foot : 0);
        atFoot &= y + foot <= BOTTOM;
        if (atFoot) {
            y = BOTTOM - foot;
            place(heading("Hints"));

        } else if (!hints.isEmpty() || !solutions.isEmpty()) {
            turnPage();
            place(hints.isEmpty() ? List.of() : heading("Hints"));
            place(hints);
            fill(solutions, 0);
        }
        try (PDDocument document = new PDDocument()) {
            for (int i = 0; i < pages.size(); i++) {
                work.check();
                addPage(document, pages.get(i), lesson.title() + "  ·  " + (i + 1));
            }
            if (atFoot) {
                addHintsUpsideDown(document);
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

    private static Stills.Size size(double height) {
        return new Stills.Size(Math.min(COLUMN, 2.35 * height), (COLUMN - GUTTER) / 2, height, 7.5);
    }

    private void step(Stills stills, int number) {
        Step step = stills.step();
        List<Still> usual = stills.frames(2);
        Function<Quantity, String> numbers = usual.get(0).numbers();
        DoubleFunction<List<Still>> frames = height ->
                height == PageBreaks.USUAL ? usual : stills.sized(size(height)).frames(2);
        List<Galley.Row> text = new ArrayList<>(TEXT.paragraphs("", step.text(), numbers));
        text.addAll(TEXT.table(step.table(), numbers));
        text.addAll(TEXT.paragraphs("Try it in Penumbra.", step.task(), numbers));
        Goal goal = step.goal();
        if (goal != null) {
            text.addAll(TEXT.paragraphs("Exercise.", goal.question(), numbers));
            for (int i = 0; i < goal.hints().size(); i++) {
                hints.addAll(TEXT.paragraphs(
                        "Step " + number + ", hint " + (i + 1) + ".",
                        goal.hints().get(i),
                        numbers));
            }
        }
        steps.add(Section.of(height -> joined(
                heading(number + ". " + step.title()), frames.apply(height).get(0), text)));
        if (usual.size() > 1) {
            steps.add(Section.of(height -> {
                Still last = frames.apply(height).get(1);
                String caption =
                        "Step " + number + " after playing" + (last.caption().isEmpty() ? "" : ": " + last.caption());
                return figure(new Still(last.pictures(), caption, numbers));
            }));
        }
        if (goal != null && answers && !goal.isWithheld()) {
            solutions.add(Section.of(height -> {
                Still solved = stills.sized(size(height)).solution(goal);
                return joined(
                        heading("Answer to " + number + ". " + step.title()),
                        solved,
                        TEXT.paragraphs("", Stills.answer(goal).then(goal.explanation()), solved.numbers()));
            }));
        }
    }

    private static List<Galley.Row> joined(List<Galley.Row> heading, Still still, List<Galley.Row> text) {
        return Stream.of(heading, figure(still), text).flatMap(List::stream).toList();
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

    private static double height(List<Galley.Row> rows) {
        return rows.stream().mapToDouble(Galley.Row::height).sum();
    }

    /** From where the page stands, with figures as high as it takes to fill each page.
     *
     * @param foot the height to leave free on the last page
     */
    private void fill(List<Section> sections, double foot) {
        if (!sections.isEmpty() && y > HEIGHT / 2) {
            turnPage();
        }
        List<PageBreaks.Block> blocks = IntStream.range(0, sections.size())
                .mapToObj(i -> new PageBreaks.Block(sections.get(i).text + (i == sections.size() - 1 ? foot : 0), 1))
                .toList();
        for (PageBreaks.Page page : new PageBreaks(BOTTOM - TOP - SLACK).of(blocks, y - TOP)) {
            if (page.from() > 0) {
                turnPage();
            }
            place(fitted(
                    sections.subList(page.from(), page.to()),
                    page.figureHeight(),
                    page.to() == sections.size() ? foot : 0));
        }
    }

    /** A legend takes more rows in a narrower figure, so what is drawn is measured again. */
    private List<Galley.Row> fitted(List<Section> sections, double figureHeight, double foot) {
        DoubleFunction<List<Galley.Row>> rows = height -> sections.stream()
                .flatMap(section -> section.rows.apply(height).stream())
                .toList();
        List<Galley.Row> first = rows.apply(figureHeight);
        double excess = (y + height(first) + foot - BOTTOM) / sections.size();
        return excess > 0 && excess < figureHeight / 5 ? rows.apply(figureHeight - 1.2 * excess) : first;
    }

    private void turnPage() {
        pages.add(new ArrayList<>());
        y = TOP;
    }

    /** A text that is longer than the page runs on to the next. */
    private void place(List<Galley.Row> rows) {
        for (Galley.Row row : rows) {
            if (y + row.height() > BOTTOM && y > TOP) {
                turnPage();
            }
            pages.get(pages.size() - 1).add(new Placed(row, y));
            y += row.height();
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

    private void addHintsUpsideDown(PDDocument document) throws IOException {
        List<Item> items = new ArrayList<>();
        double height = 0;
        for (Galley.Row row : hints) {
            items.addAll(row.items().apply(height));
            height += row.height();
        }
        try (PDPageContentStream content = new PDPageContentStream(
                document, document.getPage(pages.size() - 1), PDPageContentStream.AppendMode.APPEND, true)) {
            content.transform(new Matrix(-1, 0, 0, -1, (float) WIDTH, (float) (2 * HEIGHT - BOTTOM)));
            lay(document, content, new Still.Picture(new Figure(WIDTH, height, items), ""), 0, 0);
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
