package penumbra.internal.app.dialogs;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Dialog;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.stage.Window;
import penumbra.internal.analysis.AnalysisCache;
import penumbra.internal.app.ui.Controls;
import penumbra.internal.app.ui.UiThread;
import penumbra.internal.editor.state.Display;
import penumbra.internal.editor.state.Notices;
import penumbra.internal.figure.Figure;
import penumbra.internal.figure.Raster;
import penumbra.internal.io.Example;
import penumbra.internal.scene.Box;
import penumbra.internal.scene.Site;
import penumbra.internal.scene.View;
import penumbra.internal.scene.ViewedScene;
import penumbra.internal.views.overlays.Show;
import penumbra.internal.views.page.Look;
import penumbra.internal.views.primal.PrimalView;
import penumbra.internal.work.Lane;

/** The built-in examples, as thumbnails to click. */
public final class Gallery {

    private static final Box PAGE = new Box(0, 0, 190, 124);

    private Gallery() {}

    public static void show(Window owner, Display display, Notices notices, Consumer<ViewedScene> open) {
        GridPane grid = new GridPane();
        grid.getStyleClass().add("gallery");
        Dialog<ButtonType> dialog = Prompts.dialog(owner, "Examples", grid, ButtonType.CANCEL);
        Lane lane = notices.lane("gallery");
        Look look = new Look(display.look().theme(), 7, EnumSet.noneOf(Look.Extra.class), 0);
        double scale = owner.getOutputScaleX();
        List<Example> examples = Example.all();
        int columns = Prompts.screenOf(owner).getWidth() >= 1340 ? 6 : 4;
        for (int i = 0; i < examples.size(); i++) {
            ViewedScene viewed = examples.get(i).viewed();
            ImageView thumbnail = new ImageView();
            thumbnail.setFitWidth(PAGE.width());
            thumbnail.setFitHeight(PAGE.height());
            Button button = Controls.tipped(
                    new Button(viewed.scene().title(), thumbnail),
                    examples.get(i).about());
            button.setId("example-" + examples.get(i).name());
            button.setContentDisplay(ContentDisplay.TOP);
            button.setOnAction(e -> {
                dialog.close();
                UiThread.later(() -> open.accept(viewed));
            });
            grid.add(button, i % columns, i / columns);
            lane.enqueue(() -> {
                Image image = thumbnail(viewed, look, scale);
                UiThread.later(() -> thumbnail.setImage(image));
            });
        }
        dialog.show();
    }

    private static Image thumbnail(ViewedScene viewed, Look look, double scale) {
        View view = Show.PICKED.set(Show.FRAME.set(viewed.view(), false), false);
        Figure figure = new Figure(
                PAGE.width(),
                PAGE.height(),
                PrimalView.draw(
                                new AnalysisCache()
                                        .quick(new ViewedScene(viewed.scene().withSite(Site.NONE), view)),
                                PAGE,
                                look)
                        .items());
        return Controls.image(Raster.paint(figure, scale, look.theme().paper()));
    }
}
