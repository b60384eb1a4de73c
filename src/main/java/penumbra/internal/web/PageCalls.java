package penumbra.internal.web;

import org.teavm.jso.JSBody;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;
import penumbra.internal.editor.Editor;
import penumbra.internal.io.SceneReader;
import penumbra.internal.io.SceneWriter;
import penumbra.internal.probability.Direct;
import penumbra.internal.probability.pairs.Estimate;
import penumbra.internal.scene.BadInputException;
import penumbra.internal.scene.Scene;
import penumbra.internal.work.Lane;
import penumbra.internal.work.Work;

/** The object {@code penumbra}, through which a script opens a scene, reads it, and asks for its probability. */
final class PageCalls {
    private PageCalls() {}

    /** A call that returns its refusal, or an empty text. */
    @JSFunctor
    interface Load extends JSObject {
        String load(String text);
    }

    /** A call for the scene's text. */
    @JSFunctor
    interface Write extends JSObject {
        String write();
    }

    /** A call that answers later. */
    @JSFunctor
    interface Compute extends JSObject {
        void compute(double tolerance, Answer answer);
    }

    /** Takes a value with its error, or a refusal that is not empty. */
    @JSFunctor
    interface Answer extends JSObject {
        void give(double value, double error, String refusal);
    }

    static String scene(Editor editor) {
        return SceneWriter.text(editor.document.state().viewed());
    }

    static void offer(Editor editor, SceneFigure figure) {
        Lane lane = editor.notices.lane("calls");
        install(
                text -> {
                    try {
                        figure.load(SceneReader.parse(text, editor.notices::tell));
                        return "";
                    } catch (RuntimeException problem) {
                        return BadInputException.explain(problem);
                    }
                },
                () -> scene(editor),
                (tolerance, answer) -> {
                    Scene scene = editor.document.scene();
                    lane.enqueue(() -> compute(scene, tolerance, answer));
                });
    }

    private static void compute(Scene scene, double tolerance, Answer answer) {
        try {
            if (!(tolerance >= 1e-12 && tolerance <= 1)) {
                throw new BadInputException("the tolerance must be a number from 1e-12 to 1");
            }
            Estimate found = new Direct().probability(scene, tolerance, Work.UNWATCHED);
            answer.give(found.value(), found.error(), "");
        } catch (RuntimeException problem) {
            answer.give(0, 0, BadInputException.explain(problem));
        }
    }

    @JSBody(
            params = {"load", "write", "compute"},
            script = """
            window.penumbra = {
                load: function(text) {
                    var refusal = load(String(text));
                    if (refusal) throw new Error(refusal);
                },
                scene: function() { return write(); },
                probability: function(tolerance) {
                    return new Promise(function(resolve, reject) {
                        compute(tolerance === undefined ? 1e-6 : Number(tolerance), function(value, error, refusal) {
                            if (refusal) reject(new Error(refusal)); else resolve({value: value, error: error});
                        });
                    });
                }
            };""")
    private static native void install(Load load, Write write, Compute compute);
}
