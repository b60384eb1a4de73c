package penumbra.stress;

import java.io.IOException;
import java.nio.file.Files;
import penumbra.internal.app.Driver;
import penumbra.internal.app.Headless;

/** The long robustness runs: {@code mvn -Pstress}, or with {@code -Dargs="SCENES GESTURES FIRST_SEED"}. */
public final class Stress {
    private Stress() {}

    public static void main(String[] args) throws IOException {
        int scenes = args.length > 0 ? Integer.parseInt(args[0]) : 100_000;
        int gestures = args.length > 1 ? Integer.parseInt(args[1]) : 10_000;
        long seed = args.length > 2 ? Long.parseLong(args[2]) : 0;
        boolean right = HostileScenes.run(seed, seed + scenes);
        right &= HostileRows.run(seed, seed + scenes / 20);
        right &= HostileSight.run(seed, seed + scenes / 10);
        if (gestures > 0) {
            Headless.start();
            right &= new RandomGestures(new Driver(Files.createTempDirectory("penumbra")), seed).report(gestures);
        }
        System.exit(right ? 0 : 1);
    }
}
