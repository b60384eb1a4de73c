package penumbra.internal.export;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDResources;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.common.PDStream;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.image.LosslessFactory;
import org.apache.pdfbox.pdmodel.graphics.state.PDExtendedGraphicsState;
import penumbra.internal.figure.Ellipse;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Item;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Polyline;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;
import penumbra.internal.figure.Typeface;
import penumbra.internal.figure.Typeset;
import penumbra.internal.figure.Typesetter;
import penumbra.internal.scene.Box;

/** One page of PDF 1.4, with the used part of its fonts embedded. It holds no date and nothing random. */
final class PdfPainter extends Painter {
    private static final String SANS = "F";
    private static final String ROMAN = "R";
    private static final Pattern IN_ROMAN = Pattern.compile("[A-Za-z0-9 .,:;()%+=/!?#&*\\[\\]-]+");

    private final PathSyntax paths = PathSyntax.postfix(this::up);
    private final PDResources resources = new PDResources();
    private final PDDocument document;

    /** For each operator that sets part of the graphics state, its present arguments. */
    private final Map<String, String> state = new HashMap<>();

    private final Map<String, PDType0Font> fonts = new LinkedHashMap<>();

    private PdfPainter(Figure figure, PDDocument document) {
        super(figure);
        this.document = document;
    }

    static byte[] bytes(Figure figure) {
        try (PDDocument document = new PDDocument()) {
            new PdfPainter(figure, document).addPage();
            document.getDocumentInformation().setCreator("Penumbra");
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            document.save(file, CompressParameters.NO_COMPRESSION);
            return file.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void addPage() throws IOException {
        set("j", "1");
        paint(figure.items());
        for (PDType0Font font : fonts.values()) {
            font.subset();
        }
        byte[] content = out.toString().getBytes(StandardCharsets.US_ASCII);
        PDPage page = new PDPage(new PDRectangle((float) figure.width(), (float) figure.height()));
        page.setResources(resources);
        page.setContents(new PDStream(document, new ByteArrayInputStream(content), COSName.FLATE_DECODE));
        document.addPage(page);
        document.setDocumentId((long) Arrays.hashCode(content));
    }

    @Override
    void group(Item.Group group) {
        paint(group.items());
    }

    @Override
    void shape(List<Polyline> lines, Style style) {
        draw(paths.of(lines), style);
    }

    @Override
    void oval(Ellipse ellipse, Style style) {
        draw(paths.of(ellipse), style);
    }

    private void draw(String path, Style style) {
        Paint fill = style.fill();
        Paint stroke = style.stroke();
        if (fill != null) {
            set("rg", components(fill));
        }
        if (stroke != null) {
            set("RG", components(stroke));
            set("w", Decimal.of(style.width()));
            set("d", "[" + (style.dash() > 0 ? Decimal.of(style.dash()) : "") + "] 0");
        }
        setOpacities(fill == null ? 1 : fill.opacity(), stroke == null ? 1 : stroke.opacity());
        out.append(path).append(stroke == null ? " f\n" : fill == null ? " S\n" : " B\n");
    }

    @Override
    void bitmap(Item.Bitmap bitmap) {
        Box area = bitmap.area();
        setOpacities(1, 1);
        try {
            COSName name = resources.add(LosslessFactory.createFromImage(document, bitmap.onWhite()));
            out.append("q " + Decimal.of(area.width()) + " 0 0 " + Decimal.of(area.height()) + " ");
            out.append(paths.point(area.minX(), area.maxY()) + " cm /" + name.getName() + " Do Q\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    void label(Item.Label label) {
        boolean roman = label.text().runs().stream().anyMatch(Text.Run::roman);
        Typeset words = roman ? label.text().runs().get(0).formula() : null;
        if (roman && (label.text().runs().size() > 1 || label.anchor() != 0)) {
            paint(label.pieces());
        } else if (words != null) {
            roman(label, words);
        } else {
            sans(label);
        }
    }

    /** As text where the font has the characters in their usual places, and else as outlines. */
    private void roman(Item.Label label, Typeset words) {
        String text = label.text().toString();
        if (!IN_ROMAN.matcher(text).matches()) {
            paint(List.of(
                    new Item.Shape(words.placed(label.x(), label.y(), label.size()), Style.filled(label.paint()))));
            return;
        }
        set("rg", components(label.paint()));
        setOpacities(label.paint().opacity(), 1);
        String size = Decimal.fine(label.size() * Typeset.PER_UNIT * Typeset.EM);
        String spaced = Stream.of(text.split(" ", -1))
                .map(word -> "<" + encode(ROMAN, word) + ">")
                .collect(Collectors.joining(" -333 "));
        out.append("BT /" + ROMAN + " 1 Tf " + String.join(" ", size, "0 0", size, paths.point(label.x(), label.y()))
                + " Tm [" + spaced + "] TJ ET\n");
    }

    private void sans(Item.Label label) {
        for (Lettering piece : Lettering.of(label)) {
            if (piece.inTypeface()) {
                set("rg", components(label.paint()));
                setOpacities(label.paint().opacity(), 1);
                String size = Decimal.fine(piece.size());
                String matrix = String.join(
                        " ", size, "0", Decimal.fine(piece.lean()), size, paths.point(piece.x(), piece.y()));
                out.append("BT /F 1 Tf " + matrix + " Tm <" + encode(SANS, piece.text()) + "> Tj ET\n");
            } else {
                trace(List.of(piece), label.paint());
            }
        }
    }

    private String encode(String name, String text) {
        try {
            PDType0Font font = fonts.get(name);
            if (font == null) {
                try (InputStream file = name.equals(ROMAN) ? Typesetter.openRoman() : Typeface.open()) {
                    font = PDType0Font.load(document, file, true);
                }
                fonts.put(name, font);
                resources.put(COSName.getPDFName(name), font);
            }
            text.codePoints().forEach(font::addToSubset);
            return HexFormat.of().formatHex(font.encode(text));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void setOpacities(double fill, double stroke) {
        long fillParts = Math.round(1000 * fill);
        long strokeParts = Math.round(1000 * stroke);
        COSName name = COSName.getPDFName("F" + fillParts + "S" + strokeParts);
        if (resources.getExtGState(name) == null) {
            PDExtendedGraphicsState opacities = new PDExtendedGraphicsState();
            opacities.setNonStrokingAlphaConstant(fillParts / 1000f);
            opacities.setStrokingAlphaConstant(strokeParts / 1000f);
            resources.put(name, opacities);
        }
        set("gs", "/" + name.getName());
    }

    private void set(String operator, String arguments) {
        if (!arguments.equals(state.put(operator, arguments))) {
            out.append(arguments).append(' ').append(operator).append('\n');
        }
    }
}
