package penumbra.internal.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

class ThirdPartyNoticesTest {
    @Test
    @EnabledIfSystemProperty(named = "penumbra.notices", matches = "required")
    void theBuildGathersEveryLibrarysTerms() {
        assertThat(ThirdPartyNotices.text())
                .contains("the copyright holders of this library give you", "GNU GENERAL PUBLIC LICENSE")
                .contains("\"CLASSPATH\" EXCEPTION", "SIL OPEN FONT LICENSE", "Eclipse Distribution License")
                .contains("TERMS AND CONDITIONS FOR USE, REPRODUCTION, AND DISTRIBUTION", "EPSG", "ControlsFX")
                .contains("--- META-INF/NOTICE ---", "Apache PDFBox", "picocli", "Hipparchus", "Jackson")
                .doesNotContain("junit", "AssertJ");
    }

    @Test
    void aLibraryWithoutTermsStopsTheBuild(@TempDir Path supplements) {
        List<String> list = List.of("  (MIT License) Novel (org.example:novel:1.0 - no url defined)");
        assertThatThrownBy(() -> ThirdPartyNotices.gather(list, List.of(), supplements))
                .hasMessageContainingAll("Novel 1.0 has no licence text", "org.example.txt");
    }
}
