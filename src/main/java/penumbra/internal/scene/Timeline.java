package penumbra.internal.scene;

/** A change of a scene or its view that can be played and filmed. Its positions run from 0 to 1. */
public interface Timeline {
    ViewedScene at(ViewedScene start, double position);

    /** Where it stands, as plain text such as "ε = 0.1"; empty if there is nothing to say. */
    default String caption(ViewedScene start, double position) {
        return "";
    }
}
