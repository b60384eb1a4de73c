package penumbra.internal.editor;

import java.util.stream.Stream;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.editor.commands.EditCommands;
import penumbra.internal.editor.commands.TextClipboard;
import penumbra.internal.editor.frames.FrameClock;
import penumbra.internal.editor.frames.LiveProbability;
import penumbra.internal.editor.frames.LiveShares;
import penumbra.internal.editor.lessons.LessonWorkspace;
import penumbra.internal.editor.panes.DualPane;
import penumbra.internal.editor.panes.FigurePane;
import penumbra.internal.editor.panes.Keys;
import penumbra.internal.editor.panes.Pane;
import penumbra.internal.editor.panes.PaneParts;
import penumbra.internal.editor.panes.PointerEvent;
import penumbra.internal.editor.panes.PrimalPane;
import penumbra.internal.editor.panes.TimePane;
import penumbra.internal.editor.state.ConvexityMode;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Document;
import penumbra.internal.editor.state.Hover;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.editor.state.OpenFigure;
import penumbra.internal.editor.state.Preferences;
import penumbra.internal.editor.state.ViewerChoice;
import penumbra.internal.editor.tools.Annotator;
import penumbra.internal.editor.tools.ToolKind;
import penumbra.internal.editor.tools.Toolbox;
import penumbra.internal.scene.Vec;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Focus;
import penumbra.internal.work.Threads;

/** Puts the editor's parts together. A shell hands each of its controls the few parts that it needs. */
public final class Editor {
    public final Notices notices;
    public final Document document;
    public final Display display;
    public final Hover hover = new Hover();
    public final AnalysisCache cache = new AnalysisCache();
    public final FrameClock clock;
    public final Annotator annotator;
    public final Toolbox toolbox;
    public final LiveProbability number;
    public final LiveShares shares;
    public final PrimalPane primal;
    public final DualPane dual;
    public final TimePane time;
    public final Keys keys;
    public final OpenFigure figure;
    public final EditCommands commands;
    public final LessonWorkspace lessonWorkspace;

    private final PaneParts parts;

    public Editor(ViewedScene first, Preferences preferences, Threads threads, TextClipboard clipboard) {
        notices = new Notices(threads);
        document = new Document(Document.framed(first));
        ConvexityMode.follow(document, notices);
        new ViewerChoice(document).follow();
        display = new Display(document, preferences);
        clock = new FrameClock(notices);
        annotator = new Annotator(document, display, cache);
        toolbox = new Toolbox(document, annotator, hover, notices, preferences);
        shares = new LiveShares(document, hover, clock, cache);
        number = new LiveProbability(document, display, clock, shares);
        parts = new PaneParts(document, display, hover, toolbox, clock, cache, shares);
        primal = new PrimalPane(parts);
        dual = new DualPane(parts);
        time = new TimePane(parts, primal);

        keys = new Keys(parts, primal);
        figure = new OpenFigure(document);
        commands = new EditCommands(document, toolbox, notices, primal, clipboard);
        toolbox.kind.onChange((was, is) -> {
            if (display.presenting.get() && is != ToolKind.SELECT) {
                notices.tell(is.title() + " tool. Escape puts it down.");
            }
        });
        document.onState(this::forgetOutdatedHover);
        lessonWorkspace = new LessonWorkspace(document, display, toolbox);
    }

    /** A key or a menu can change what the pointer is on, and no event of the pointer follows. */
    private void forgetOutdatedHover(Document.State was, Document.State is) {
        if (hover.focus.get() instanceof Focus.OnMark && !document.inGesture() && was.scene() != is.scene()) {
            hover.focus.set(Focus.NONE);
        }
        if (Show.SWEEP.isOn(was.view()) != Show.SWEEP.isOn(is.view())) {
            hover.hint.set(toolbox.tool().hint());
        }
    }

    /** Makes the pane for the open figure, which only a shell that exports figures needs. */
    public FigurePane addFigurePane() {
        // The panes vanish under the pointer, and no event says that it has left them.
        PointerEvent gone =
                new PointerEvent(PointerEvent.Kind.EXIT, Vec.ZERO, PointerEvent.Button.PRIMARY, false, false, 0);
        figure.plan.onChange((was, is) -> Stream.of(primal, dual)
                .filter(each -> was.isEmpty() && each.hasPointer())
                .forEach(each -> each.handle(gone)));
        FigurePane pane = new FigurePane(parts, figure);
        keys.share(figure, pane);
        return pane;
    }

    /** The pane that the pointer is in; the primal if it is in neither and that shows. */
    public Pane underPointer() {
        return dual.hasPointer() || display.primalHidden.get() ? dual : primal;
    }

    /** Ends the work in the background. */
    public void stop() {
        clock.stop();
    }
}
