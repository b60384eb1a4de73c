package penumbra.internal.app.lessons;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javafx.css.PseudoClass;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import penumbra.internal.analysis.Quantity;
import penumbra.internal.editor.lessons.LiveNumbers;
import penumbra.internal.figure.markup.Markup;
import penumbra.internal.io.Json;
import penumbra.internal.lessons.Formula;
import penumbra.internal.lessons.Prose;

/**
 * Lays out a step's prose.
 *
 * @param numbers makes the text that shows a quantity
 */
record ProseNodes(double fontSize, Function<Quantity, Text> numbers) {
    /** What may not start a line after a formula: punctuation, or the end of a word. */
    private static final Pattern TAIL = Pattern.compile("^\\S{1,12}(?=\\s|$)");

    /** A formula with its tail. */
    private static final class Unbroken extends HBox {
        Unbroken(FormulaNode formula) {
            super(formula);
            setAlignment(Pos.BASELINE_LEFT);
        }

        @Override
        public double getBaselineOffset() {
            return getChildren().stream()
                    .mapToDouble(Node::getBaselineOffset)
                    .max()
                    .orElse(0);
        }
    }

    VBox paragraphs(Prose prose) {
        VBox box = new VBox();
        box.getStyleClass().add("prose");
        box.setMinHeight(Region.USE_PREF_SIZE);
        VBox list = null;
        for (Prose.Paragraph paragraph : prose.paragraphs()) {
            Prose.ListMark mark = paragraph.mark();
            if (mark == null) {
                list = null;
                box.getChildren().addAll(blocks(paragraph.spans()));
                continue;
            }
            if (list == null) {
                list = new VBox(Math.round(0.22 * fontSize));
                box.getChildren().add(list);
            }
            list.getChildren().add(item(mark, paragraph.spans()));
        }
        return box;
    }

    /** The mark is the first word of the item, moved into the margin, and so shares its baseline. */
    private Node item(Prose.ListMark mark, List<Prose.Span> spans) {
        List<Node> blocks = blocks(spans);
        if (blocks.isEmpty() || !(blocks.get(0) instanceof TextFlow)) {
            blocks.add(0, new TextFlow());
        }
        Text sign = text(mark.text(), Markup.Face.PLAIN);
        sign.setManaged(false);
        sign.translateXProperty().bind(sign.layoutBoundsProperty().map(bounds -> -bounds.getWidth() - 0.5 * fontSize));
        ((TextFlow) blocks.get(0)).getChildren().add(0, new Pane(sign) {
            @Override
            public double getBaselineOffset() {
                return 0;
            }
        });
        VBox item = new VBox(blocks.toArray(Node[]::new));
        item.setPadding(new Insets(0, 0, 0, 1.7 * fontSize));
        return item;
    }

    /** A paragraph's lines of text, and its displayed formulas between them. */
    private List<Node> blocks(List<Prose.Span> spans) {
        List<Node> blocks = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < spans.size(); i++) {
            if (spans.get(i) instanceof Formula formula && formula.display()) {
                if (i > start) {
                    blocks.add(flow(spans.subList(start, i)));
                }
                blocks.add(new StackPane(new FormulaNode(formula, fontSize)));
                start = i + 1;
            }
        }
        if (start < spans.size()) {
            blocks.add(flow(spans.subList(start, spans.size())));
        }
        return blocks;
    }

    /** With a few bold words in front. */
    VBox titled(String title, Prose prose) {
        return paragraphs(prose.led(title.strip()));
    }

    GridPane table(List<List<Prose>> rows) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("lesson-table");
        grid.setMinWidth(Region.USE_PREF_SIZE);
        for (int row = 0; row < rows.size(); row++) {
            for (int column = 0; column < rows.get(row).size(); column++) {
                TextFlow cell = flow(rows.get(row).get(column).spans());
                // A cell with only a formula would otherwise have a baseline of its own.
                cell.getChildren().add(0, new Text(" "));
                cell.getStyleClass().add(row == 0 ? "table-head" : "table-value");
                grid.add(cell, column, row);
            }
        }
        return grid;
    }

    private TextFlow flow(List<Prose.Span> spans) {
        TextFlow flow = new TextFlow();
        flow.setLineSpacing(Math.round(0.22 * fontSize));
        List<Node> nodes = flow.getChildren();
        for (Prose.Span span : spans) {
            if (span instanceof Prose.Words words) {
                String text = words.text();
                Matcher tail = TAIL.matcher(text);
                if (!nodes.isEmpty()
                        && nodes.get(nodes.size() - 1) instanceof Unbroken formula
                        && words.face().link().isEmpty()
                        && tail.find()) {
                    formula.getChildren().add(text(tail.group(), words.face()));
                    text = text.substring(tail.end());
                }
                nodes.add(text(nodes.isEmpty() ? text.stripLeading() : text, words.face()));
            } else if (span instanceof Formula formula) {
                nodes.add(new Unbroken(new FormulaNode(formula, fontSize)));
            } else if (span instanceof Prose.LiveNumber number) {
                nodes.add(numbers.apply(number.quantity()));
            }
        }
        return flow;
    }

    private static Text text(String words, Markup.Face face) {
        Text text = new Text(words);
        text.getStyleClass().add(face.stressed() ? "stressed" : "words");
        if (face.bold()) {
            text.getStyleClass().add("bold-words");
        }
        if (!face.link().isEmpty()) {
            LinkEvent.install(text, face.link());
        }
        return text;
    }

    /** A number that follows the scene, and fades while it is behind. */
    static Text live(LiveNumbers numbers, Quantity quantity) {
        Text text = new Text();
        text.setId("number-" + Json.word(quantity.kind()));
        text.getStyleClass().add("live-number");
        numbers.of(quantity).text.watch(text::setText);
        numbers.of(quantity)
                .stale
                .watch(stale -> text.pseudoClassStateChanged(PseudoClass.getPseudoClass("stale"), stale));
        return text;
    }
}
