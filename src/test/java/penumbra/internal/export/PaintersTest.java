package penumbra.internal.export;

import static org.assertj.core.api.Assertions.assertThat;
import static penumbra.internal.export.Samples.group;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathConstants;
import javax.xml.xpath.XPathFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Paint;
import penumbra.internal.figure.Style;
import penumbra.internal.figure.Text;

class PaintersTest {
    /** The text of the nodes that an XPath selects. */
    private static List<String> select(Figure figure, Format format, String path) throws Exception {
        DocumentBuilder parser = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder();
        parser.setEntityResolver((publicId, systemId) -> new InputSource(new StringReader("")));
        var document = parser.parse(new ByteArrayInputStream(Exporter.bytes(figure, format, Samples.CLEAR)));
        var nodes = (NodeList)
                XPathFactory.newDefaultInstance().newXPath().evaluate(path, document, XPathConstants.NODESET);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> nodes.item(i).getTextContent())
                .toList();
    }

    @Test
    void svgHasRealTextAndPlainOpacities() throws Exception {
        assertThat(select(Samples.labels(), Format.SVG, "//text")).contains(Samples.AWKWARD, "Кремль Wałęsa 東京 🙂");
        assertThat(select(Samples.geometry(), Format.SVG, "//@fill-opacity")).contains("0.5", "0.2");
        assertThat(Samples.text(Samples.geometry(), Format.SVG))
                .contains("width=\"240pt\" height=\"160pt\"", "sans-serif")
                .doesNotContain("rgba", "<image");
    }

    @Test
    void svgGroupsHaveUniqueIds() throws Exception {
        Figure figure = Samples.page(group("a-2"), group("a", group("a")), group("a-2"), group("3 \"d\""));
        assertThat(select(figure, Format.SVG, "//g/@id")).containsExactly("a-2", "a", "a-3", "a-2-2", "group-3-d-");
    }

    @Test
    void ipeHasALayerForEachTopLevelGroup() throws Exception {
        assertThat(select(Samples.geometry(), Format.IPE, "//layer/@name"))
                .containsExactly("obstacles", "sites", "figure", "obstacles-2", "wave", "far", "legend")
                .isEqualTo(select(Samples.geometry(), Format.IPE, "//page/*/@layer"));
        assertThat(select(Samples.geometry(), Format.IPE, "//group//@layer[../parent::group] | //group[not(*)]"))
                .isEmpty();
        assertThat(select(Samples.page(), Format.IPE, "//layer/@name")).containsExactly("figure");
    }

    @ParameterizedTest
    @CsvSource({"opacity,//page//@opacity", "color,//page//@fill | //page//@stroke", "textsize,//text/@size"})
    void ipeDeclaresEveryNameThatItUses(String kind, String uses) throws Exception {
        Figure both = Samples.page(
                group("geometry", Samples.geometry().items().get(1)),
                group("labels", Samples.labels().items().get(9)));
        assertThat(select(both, Format.IPE, uses))
                .isNotEmpty()
                .hasSameElementsAs(select(both, Format.IPE, "//ipestyle/" + kind + "/@name"));
    }

    @Test
    void tikzIsOnePictureWithAFixedBoxAndShortAsciiLines() {
        assertThat(Samples.text(Samples.labels(), Format.TIKZ))
                .contains("\\begin{tikzpicture}[x=1bp,y=1bp", "\\useasboundingbox (0,0) rectangle (240,160);")
                .endsWith("\\end{tikzpicture}%\n")
                .doesNotContain("\\usetikzlibrary", "\n\n")
                .isASCII();
        assertThat(Samples.text(Samples.crowd(), Format.TIKZ).lines()).allMatch(line -> line.length() <= 100);
    }

    @Test
    void aLabelThatLatexCannotSetIsDrawnAsOutlines() throws Exception {
        Figure figure = Samples.page(Samples.label(Text.plain("Кремль"), 20));
        assertThat(Samples.text(figure, Format.TIKZ)).contains("\\pP{fill}").doesNotContain("\\node");
        assertThat(select(figure, Format.IPE, "//path")).hasSize(1);
        assertThat(select(figure, Format.IPE, "//text")).isEmpty();
    }

    @Test
    void pdfIsOneSearchablePageWithItsFontEmbedded() throws IOException {
        try (PDDocument pdf = Loader.loadPDF(Exporter.bytes(Samples.labels(), Format.PDF, Output.DEFAULT))) {
            assertThat(pdf.getNumberOfPages()).isOne();
            PDPage page = pdf.getPage(0);
            assertThat(page.getMediaBox().getWidth()).isEqualTo(240);
            assertThat(page.getResources().getFont(COSName.F).isEmbedded()).isTrue();
            assertThat(page.getResources().getXObjectNames()).isEmpty();
            assertThat(new PDFTextStripper().getText(pdf)).contains(Samples.AWKWARD, "Кремль Wałęsa", "αβθρσεμπ");
        }
    }

    @ParameterizedTest
    @CsvSource({"false,false,255 198 102", "true,false,255 160 0 153", "false,true,204", "true,true,170 153"})
    void pngRecordsItsResolutionAndHasOnlyTheChannelsItNeeds(boolean transparent, boolean grey, String samples)
            throws IOException {
        Style amber = Style.filled(new Paint(0xffa000, 0.6));
        Figure figure = Samples.page(Samples.box(10, 10, 50, amber));
        byte[] png = Exporter.bytes(figure, Format.PNG, new Output(254, transparent, grey));
        int chunk = new String(png, StandardCharsets.ISO_8859_1).indexOf("pHYs") + 4;
        byte[] perMetre = ByteBuffer.allocate(9)
                .putInt(10_000)
                .putInt(10_000)
                .put((byte) 1)
                .array();
        assertThat(ByteBuffer.wrap(png, chunk, 9)).isEqualTo(ByteBuffer.wrap(perMetre));

        BufferedImage image = ImageIO.read(new ByteArrayInputStream(png));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(847, 564);
        int[] inside = image.getRaster().getPixel(100, 100, (int[]) null);
        assertThat(IntStream.of(inside).mapToObj(String::valueOf)).containsExactly(samples.split(" "));
        assertThat(image.getRGB(500, 500)).isEqualTo(transparent ? 0 : 0xffffffff);
    }
}
