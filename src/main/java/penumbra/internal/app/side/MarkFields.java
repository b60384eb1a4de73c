package penumbra.internal.app.side;

import java.util.List;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.edit.MarkEdits;
import penumbra.internal.editor.Editor;
import penumbra.internal.figure.LabelMarkup;
import penumbra.internal.scene.Anchor;
import penumbra.internal.scene.Annotation;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Line;
import penumbra.internal.scene.MarkPart;
import penumbra.internal.scene.Scene;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewKind;

/** The inspector's rows for a point, a line or a segment. A value that follows from other things cannot be typed. */
record MarkFields(Editor editor, Form form, MarkPart mark) {
    void build() {
        Scene scene = editor.document.scene();
        int ends = MarkEdits.ends(mark.in(scene)).size();
        for (int i = 0; i < ends; i++) {
            int end = i;
            form.position(
                    ends == 1 ? "" : end == 0 ? "first " : "second ",
                    s -> mark.place(s)
                            .map(shape -> end == 0 ? shape.from() : shape.to())
                            .orElse(new Vec(Double.NaN, Double.NaN)),
                    (s, to) -> requireFree(s, MarkEdits.withEnd(s, mark, end, to), end));
        }
        if (ends == 0) {
            form.position("through ", s -> line(s).point(), (s, to) -> with(s, new Line(to, line(s).angle())));
            form.row(form.number(
                    "angle",
                    "angle °",
                    s -> Math.toDegrees(line(s).angle()),
                    s -> 180,
                    (s, degrees) -> with(s, new Line(line(s).point(), Math.toRadians(degrees)))));
        }
        form.row(
                form.text("name", "label", s -> mark.in(s).wording().text(), this::labelled),
                Form.captioned(
                        "colour and style",
                        Controls.button("Change…", "Change how it is drawn", "mark-style", editor.annotator::restyle)));
    }

    private Scene requireFree(Scene before, Scene after, int end) {
        if (MarkEdits.withEnd(before, mark, end, new Vec(Math.E, Math.PI)) == before) {
            throw new BadInputException("this point is locked, or follows what it is made from");
        }
        return after;
    }

    private Line line(Scene scene) {
        Anchor anchor = mark.in(scene).anchors().get(0);
        return new Line(anchor.at(), anchor.angle());
    }

    private Scene with(Scene scene, Line line) {
        return mark.with(scene, mark.in(scene).withAnchors(List.of(Anchor.line(line))));
    }

    private Scene labelled(Scene scene, String text) {
        LabelMarkup.check(text);
        Annotation own = mark.in(scene);
        return mark.with(scene, own.withWording(ViewKind.PRIMAL, own.wording().withText(text)));
    }
}
