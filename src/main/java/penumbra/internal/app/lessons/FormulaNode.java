package penumbra.internal.app.lessons;

import javafx.scene.layout.Region;
import javafx.scene.shape.SVGPath;
import javafx.scene.transform.Affine;
import penumbra.internal.lessons.Formula;

/** A formula that stands on the baseline of the text around it. */
final class FormulaNode extends Region {
    /** Computer Modern has smaller letters than the text's font, and needs a larger size to match. */
    private static final double ENLARGED = 1.16;

    /** How far, in ems, an inline formula may reach into the gap between lines before it widens the gap. */
    private static final double OVERHANG = 0.2;

    private final double baseline;

    /** @param fontSize that of the text around it */
    FormulaNode(Formula formula, double fontSize) {
        double scale = ENLARGED * fontSize / Formula.EM;
        double overhang = formula.display() ? 0 : OVERHANG * fontSize;
        baseline = Math.ceil(Math.max(1, formula.ascent() * scale - overhang));
        SVGPath path = new SVGPath();
        path.setContent(formula.outline());
        path.setManaged(false);
        path.getStyleClass().add("formula");
        path.getTransforms().add(new Affine(scale, 0, 0, 0, scale, baseline));
        getChildren().add(path);
        setPrefSize(formula.width() * scale, baseline + Math.max(0, formula.descent() * scale - overhang));
        setMinSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
        setAccessibleText(formula.latex());
    }

    @Override
    public double getBaselineOffset() {
        return baseline;
    }
}
