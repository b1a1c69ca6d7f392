package dev.greda.dist.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.greda.viewer.internal.files.Examples;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the image's Java modules to what the archive's jars need, without building the image. */
class ImageIT {
    private static final Path LIB = Path.of(System.getProperty("greda.unpacked"), "lib");

    /** Does what the window does first after a double click. */
    static final class Welcome {
        private Welcome() {}

        public static void main(String[] args) throws IOException {
            try (var examples = new Examples()) {
                System.out.println(examples.all());
            }
        }
    }

    private static Run run(String tool, List<String> arguments) throws IOException, InterruptedException {
        var command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", tool).toString()));
        command.addAll(arguments);
        var run = Run.of(new ProcessBuilder(command).start());
        assertEquals(0, run.status(), run.out() + run.err());
        return run;
    }

    @Test
    void hasEveryModuleThatGredaNames() throws Exception {
        var arguments = new ArrayList<>(List.of("--print-module-deps", "--ignore-missing-deps", "--no-recursive"));
        try (var jars = Files.newDirectoryStream(LIB, "greda-*.jar")) {
            jars.forEach(jar -> arguments.add(jar.toString()));
        }
        var named = List.of(run("jdeps", arguments).out().strip().split(",", -1));
        assertTrue(List.of(Image.MODULES.split(",", -1)).containsAll(named), named.toString());
    }

    /** A jar is opened as a file system by a service, which jdeps cannot see. */
    @Test
    void findsTheExamplesInTheirJar() throws Exception {
        var classPath = LIB.resolve("greda-cli.jar") + File.pathSeparator + "target/test-classes";
        var run = run("java", List.of("--limit-modules", Image.MODULES, "-cp", classPath, Welcome.class.getName()));
        assertTrue(run.out().contains("hoist-beam.yaml"), run.out());
    }
}
