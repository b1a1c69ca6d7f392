package dev.greda.design;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java API on a cantilever with EI = 2e6 N m²: 3 kN at 2 m gives FL = 6 kNm, and FL³/3EI = 4 mm. */
class GredaTest {
    private static DesignBuilder cantilever(String... held) {
        return Greda.builder()
                .set("title", "A \"quoted\" title: with # and \\ and\na second line")
                .parameter("L", "2 m")
                .add("materials", "steel", Map.of("E", "200 GPa", "nu", 0.3, "yield", 300))
                .add("sections", "s", Map.of("A", 2000, "Iy", 1e7, "Iz", 1e6, "J", 5e4, "Wy", 1e5))
                .node("A", 0, 0, 0)
                .node("B", "max(L, 1 m)", 0, 0)
                .beam("arm", "A", "B", "s", "steel")
                .support("A", held)
                .load("live", Map.of("node", "B", "Fz", "-3 kN"))
                .check("sag", Map.of("hand", "3 kN * L^3 / (3 * steel.E * s.Iy)", "fe", "live.B.uz", "limit", "5 mm"));
    }

    @Test
    void solvesWithoutAFile() {
        var results = cantilever("fixed").build().solve();
        assertEquals(List.of("live"), results.cases());
        assertEquals(-4, results.value("live.B.uz", "mm"), 1e-9);
        assertEquals(6, results.value("live.arm.My.peak", "kNm"), 1e-9);
        assertEquals(500, results.value("L / live.arm.deflection", ""), 1e-7);
    }

    @Test
    void anOverrideMakesANewDesign() {
        var design = cantilever("fixed").build();
        var longer = design.with("L", "4 m").check();
        assertFalse(longer.passed());
        assertEquals(-32, longer.check("sag").fe("mm").orElseThrow(), 1e-8);
        assertEquals(
                Optional.of(CheckResult.Agreement.AGREES), longer.check("sag").agreement());
        assertEquals(0.3, design.check().check("arm.stress").utilisation().orElseThrow(), 1e-9);
        assertTrue(design.check().passed());
    }

    @Test
    void aCheckGivesItsWorstPosition() {
        var sag = cantilever("fixed")
                .add("sweep", "L", List.of("1 m", "3 m"))
                .build()
                .check()
                .check("sag");
        assertEquals(CheckResult.Verdict.FAIL, sag.verdict());
        assertEquals(3, sag.at("L", "m").orElseThrow());
    }

    @Test
    void aSecondRunGivesTheSameWarnings() {
        var design = cantilever("fixed")
                .check("far", Map.of("fe", "live.B.uz", "limit", "5 m", "at", Map.of("L", "20 m")))
                .build();
        var warnings = design.check().warnings();
        assertFalse(warnings.isEmpty());
        assertEquals(warnings, design.check().warnings());
    }

    @Test
    void theBuildersTextIsADesignFile(@TempDir Path folder) throws IOException {
        var file = Files.writeString(
                folder.resolve("arm.yaml"), cantilever("fixed").text());
        assertEquals(-4, Greda.read(file).solve().value("live.B.uz", "mm"), 1e-9);
    }

    @Test
    void refusesWithItsOwnExceptions() {
        var design = cantilever("fixed").build();
        assertThrows(UnstableException.class, cantilever("pinned").build()::solve);
        assertThrows(DesignException.class, cantilever("fixed").node("A", 1, 1, 1)::build);
        assertThrows(DesignException.class, design.with("span", "1 m")::check);
        var results = design.solve();
        assertThrows(DesignException.class, () -> results.value("live.B.uz", "kN"));
        assertThrows(DesignException.class, () -> results.value("live.B.uz +", "mm"));
        assertTrue(assertThrows(DesignException.class, () -> results.value("live.amr.My.max", "kNm"))
                .getMessage()
                .contains("'arm'"));
    }
}
