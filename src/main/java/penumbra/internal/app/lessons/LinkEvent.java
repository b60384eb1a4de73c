package penumbra.internal.app.lessons;

import javafx.event.Event;
import javafx.event.EventType;
import javafx.scene.AccessibleRole;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;

/** Says that the reader follows a link in a lesson. It rises to the stage, where the application opens a browser. */
public final class LinkEvent extends Event {
    public static final EventType<LinkEvent> FOLLOW = new EventType<>("FOLLOW_LINK");

    private static final long serialVersionUID = 1;

    private final String address;

    private LinkEvent(String address) {
        super(FOLLOW);
        this.address = address;
    }

    public String address() {
        return address;
    }

    /** Makes words a link, whose tip shows where it leads. */
    static void install(Text words, String address) {
        words.getStyleClass().add("link");
        words.setAccessibleRole(AccessibleRole.HYPERLINK);
        words.setFocusTraversable(true);
        Tooltip.install(words, new Tooltip(address));
        words.setOnMouseClicked(e -> {
            if (e.getButton() == MouseButton.PRIMARY && e.getClickCount() == 1) {
                words.fireEvent(new LinkEvent(address));
            }
        });
        words.setOnKeyPressed(e -> {
            if (e.getCode() == KeyCode.ENTER) {
                words.fireEvent(new LinkEvent(address));
            }
        });
    }
}
