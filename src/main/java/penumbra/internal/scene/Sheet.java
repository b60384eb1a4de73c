package penumbra.internal.scene;

/** What a scene file holds: a scene and the way it is looked at. */
public record Sheet(Scene scene, View view) {
    public Sheet(Scene scene) {
        this(scene, View.DEFAULT);
    }
}
