package penumbra.internal.lessons.takeaway;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import penumbra.internal.export.Exporter;
import penumbra.internal.export.Format;
import penumbra.internal.export.Latex;
import penumbra.internal.export.Output;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.Typesetter;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.lessons.Formula;
import penumbra.internal.lessons.Goal;
import penumbra.internal.lessons.Lesson;
import penumbra.internal.lessons.Prose;
import penumbra.internal.lessons.Step;
import penumbra.internal.work.Work;

/**
 * A lesson as a whole beamer document in ASCII. Each slide's parts are set into boxes before its frame, because a frame
 * cannot hold the macros of a TikZ figure, and so that a long text can be measured and shrunk to fit.
 */
final class Slides {
    private static final int FRAMES = 5;

    /** The size in points of letters that are drawn as figures. */
    private static final double LETTERS = 8;

    private static final String PREAMBLE = """
            % A lesson from Penumbra. Compile it with pdflatex.
            \\documentclass[aspectratio=169,9pt,t]{beamer}
            \\usepackage{tikz}
            \\usefonttheme[onlymath]{serif}
            \\definecolor{number}{RGB}{7,87,186}
            \\setbeamercolor{structure}{fg=number}
            \\setbeamersize{text margin left=6mm,text margin right=6mm}
            \\setbeamertemplate{navigation symbols}{}
            \\setbeamertemplate{footline}{\\hfill\\color{gray}\\insertframenumber\\kern2mm\\vskip1.5mm}
            \\renewcommand{\\arraystretch}{1.2}
            \\newcommand{\\computed}[1]{\\textcolor{number}{\\bfseries #1}}
            \\newcommand{\\listitem}[1]{\\par\\hangindent1.8em\\noindent\\makebox[1.8em][r]{\\structure{#1}\\kern0.5em}}
            \\newsavebox{\\heading}\\newsavebox{\\panes}\\newsavebox{\\words}\\newlength{\\room}
            % Shows the three boxes. Words that do not fit under the panes are made smaller.
            \\newcommand{\\stepbody}{%
              \\frametitle{\\ifdim\\wd\\heading>\\textwidth\\resizebox{\\textwidth}{!}{\\usebox{\\heading}}\\else\\usebox{\\heading}\\fi}%
              \\setlength{\\room}{\\dimexpr 76mm-\\ht\\panes-\\dp\\panes\\relax}%
              \\ifdim\\room<15mm\\setlength{\\room}{15mm}\\fi
              \\vspace{-1.5mm}\\centerline{\\usebox{\\panes}}\\nointerlineskip\\vspace{1mm}%
              \\centerline{\\ifdim\\dimexpr\\ht\\words+\\dp\\words\\relax>\\room\\resizebox*{!}{\\room}{\\usebox{\\words}}\\else\\usebox{\\words}\\fi}}
            \\begin{document}
            """;

    private final boolean answers;
    private final StringBuilder out = new StringBuilder(PREAMBLE);

    Slides(boolean answers) {
        this.answers = answers;
    }

    String text(Lesson lesson, Work work) {
        box(
                "words",
                "\\begin{minipage}{\\textwidth}\\centering\\Huge\\color{number}" + words(lesson.title())
                        + "\\par\\end{minipage}");
        out.append("\\begin{frame}[c,plain,noframenumbering]\\centerline{\\usebox{\\words}}\\end{frame}\n");
        Takeaway.eachStep(lesson, Slides::size, work, (stills, number) -> step(stills));
        return out.append("\n\\end{document}\n").toString();
    }

    /** The figure takes the height that the text leaves, going by a rough count of its lines. */
    private static Stills.Size size(Step step) {
        double lines = Stream.concat(
                        Stream.of(step.text(), step.task()),
                        Stream.ofNullable(step.goal()).map(Goal::question))
                .flatMap(prose -> Stream.concat(prose.spans().stream(), Stream.of(new Prose.Break())))
                .mapToDouble(span -> span instanceof Formula formula
                        ? formula.display() ? Math.max(2.5, height(formula)) : Math.max(0.04, height(formula) - 1.2)
                        : span instanceof Prose.Words words
                                ? words.text().length() / 115.0
                                : span instanceof Prose.LiveNumber ? 0.06 : 0.6)
                .sum();
        double height =
                Math.max(122, Math.min(165, 200 - 10 * lines * (step.table().isEmpty() ? 1 : 1.7)));
        return new Stills.Size(2.4 * height, 205, height, 7);
    }

    private static double height(Formula formula) {
        return (formula.ascent() + formula.descent()) / Formula.EM;
    }

    private void step(Stills stills) {
        Step step = stills.step();
        Goal goal = step.goal();
        List<Still> frames = stills.frames(FRAMES);
        for (Still frame : frames) {
            String text = prose("", step.text(), frame)
                    + prose("Try it in Penumbra.", step.task(), frame)
                    + (goal == null ? "" : prose("Exercise.", goal.question(), frame));
            slide(words(step.title()), frame, text, table(step.table(), frame), frame == frames.get(0));
        }
        if (goal != null && !goal.hints().isEmpty()) {
            String hints = goal.hints().stream()
                    .map(hint -> prose("Hint.", hint, frames.get(0)))
                    .collect(Collectors.joining());
            slide(
                    words(step.title()),
                    frames.get(0),
                    prose("Exercise.", goal.question(), frames.get(0)) + hints,
                    "",
                    false);
        }
        if (goal != null && answers && !goal.isWithheld()) {
            Still solved = stills.solution(goal);
            slide(
                    words(step.title()) + ": answer",
                    solved,
                    prose("", Stills.answer(goal), solved) + prose("", goal.explanation(), solved),
                    "",
                    false);
        }
    }

    private void slide(String title, Still still, String text, String table, boolean numbered) {
        out.append('\n');
        box(
                "heading",
                "\\Large\\color{number}\\makebox[\\textwidth][l]{" + title + "\\hfill\\scriptsize "
                        + words(still.caption()) + "}");
        box(
                "panes",
                still.pictures().stream()
                        .map(picture -> picture.text(Format.TIKZ))
                        .collect(Collectors.joining("\\hspace{3mm}%\n")));
        box(
                "words",
                "\\small\\begin{minipage}[t]{" + (table.isEmpty() ? "" : "0.56")
                        + "\\textwidth}\\vspace{0pt}\\raggedright\\setlength{\\parskip}{2pt}\n" + text
                        + "\\end{minipage}" + table);
        out.append("\\begin{frame}" + (numbered ? "" : "[noframenumbering]") + "\\stepbody\\end{frame}\n");
    }

    private void box(String name, String content) {
        out.append("\\begin{lrbox}{\\" + name + "}%\n" + content + "%\n\\end{lrbox}\n");
    }

    private static String table(List<List<Prose>> rows, Still still) {
        if (rows.isEmpty()) {
            return "";
        }
        List<String> lines = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> "{}" + inline(cell, still, true))
                        .collect(Collectors.joining(" & ", "", " \\\\")))
                .toList();
        return "\\quad\\begin{minipage}[t]{0.41\\textwidth}\\vspace{0pt}\\centering\\begin{tabular}{"
                + "r".repeat(rows.get(0).size()) + "}\n" + lines.get(0) + " \\hline\n"
                + String.join("\n", lines.subList(1, lines.size())) + "\n\\end{tabular}\\end{minipage}";
    }

    private static String prose(String lead, Prose prose, Still still) {
        StringBuilder text = new StringBuilder(lead.isEmpty() ? "" : "\\structure{" + lead + "} ");
        for (Prose.Paragraph paragraph : prose.paragraphs()) {
            Prose.ListMark mark = paragraph.mark();
            if (mark != null) {
                text.append("\\listitem{" + (mark.number() == 0 ? "$\\bullet$" : mark.text()) + "}");
            }
            text.append(inline(new Prose(paragraph.spans()), still, false)).append("\\par\n");
        }
        return prose.isBlank() ? "" : text.toString();
    }

    private static String words(String text, Markup.Face face) {
        String latex = words(text);
        latex = face.stressed() ? "{\\itshape " + latex + "\\/}" : latex;
        latex = face.bold() ? "{\\bfseries " + latex + "}" : latex;
        return face.link().isEmpty()
                ? latex
                : "\\href{" + face.link().replaceAll("[#%&_~]", "\\\\$0") + "}{\\textcolor{number}{" + latex + "}}";
    }

    private static String inline(Prose prose, Still still, boolean oneLine) {
        StringBuilder text = new StringBuilder();
        for (Prose.Span span : prose.spans()) {
            if (span instanceof Prose.Words words) {
                text.append(words(words.text(), words.face()));
            } else if (span instanceof Formula formula) {
                text.append(formula(formula, formula.display() && !oneLine));
            } else if (span instanceof Prose.LiveNumber number) {
                text.append("\\computed{" + words(still.numbers().apply(number.quantity())) + "}");
            } else {
                text.append(' ');
            }
        }
        return text.toString();
    }

    /** A formula that LaTeX cannot set is drawn as a small figure. */
    private static String formula(Formula formula, boolean alone) {
        String latex = Latex.of(formula.parsed());
        String set = latex == null
                ? figure(new Text(List.of(new Text.Run(
                        formula.latex(), true, Text.Script.NORMAL, Typesetter.typeset(formula.latex(), alone)))))
                : (alone ? "$\\displaystyle " : "$") + latex + "$";
        return alone ? "{\\par\\centering" + set + "\\par}" : set;
    }

    /** A word with a character that LaTeX lacks is drawn as a small figure. */
    private static String words(String text) {
        return Stream.of(text.split(" ", -1))
                .map(word -> Objects.requireNonNullElseGet(Latex.of(Text.plain(word)), () -> drawn(word)))
                .collect(Collectors.joining(" "));
    }

    /** In pieces between which a line may break: each ideograph, and up to 24 other letters. */
    private static String drawn(String word) {
        return Pattern.compile("\\p{IsIdeographic}|(?:(?!\\p{IsIdeographic})\\X){1,24}")
                .matcher(word)
                .results()
                .map(letter -> Text.plain(letter.group()))
                .map(text -> Objects.requireNonNullElseGet(Latex.of(text), () -> figure(text)))
                .collect(Collectors.joining());
    }

    private static String figure(Text text) {
        double ascent = LETTERS * text.ascent() + 1.5;
        double descent = LETTERS * text.descent() + 1.5;
        Figure figure = new Figure(
                Math.max(1, text.width(LETTERS)),
                ascent + descent,
                List.of(new Item.Label(text, 0, ascent, 0, LETTERS, Galley.INK)));
        return String.format(
                Locale.ROOT,
                "\\leavevmode\\lower%.2fbp\\hbox{%s}\\allowbreak{}",
                descent,
                new String(
                        Exporter.bytes(figure, Format.TIKZ, new Output(Output.DEFAULT.dpi(), true, false)),
                        StandardCharsets.UTF_8));
    }
}
