package penumbra.internal.scene;

/** What a scene file holds: a scene and the way it is looked at. */
public record ViewedScene(Scene scene, View view) {
    public ViewedScene(Scene scene) {
        this(scene, View.DEFAULT);
    }
}
