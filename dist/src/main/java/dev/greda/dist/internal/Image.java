package dev.greda.dist.internal;

import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import dev.greda.design.Greda;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** Joins the unpacked archive and a Java runtime into one folder that needs nothing installed, on this system. */
public final class Image {
    /**
     * jdk.charsets has the code pages that java.base leaves out, jdk.management tells the solver what the processor can
     * do, JavaFX needs jdk.unsupported, and jdk.zipfs reads the viewer's examples from their jar.
     */
    static final String MODULES =
            "java.base,java.desktop,java.logging,java.xml,jdk.charsets,jdk.management,jdk.unsupported,jdk.zipfs";

    private static final String SYSTEM = System.getProperty("os.name");

    private Image() {}

    /** Takes the unpacked archive, and an empty folder for the image. */
    public static void main(String[] args) throws IOException, InterruptedException {
        var folder = Path.of(args[1]);
        var work = Files.createDirectories(folder.resolveSibling("staged"));
        var app = work.resolve("app");
        var runtime = work.resolve("runtime");
        copyForThisSystem(Path.of(args[0]), app);
        link(runtime);
        pack(app, runtime, folder);
        if (SYSTEM.equals("Linux")) {
            Files.createSymbolicLink(folder.resolve("Greda/bin/greda"), Path.of("../lib/app/bin/greda"));
        }
    }

    private static void copyForThisSystem(Path archive, Path app) throws IOException {
        var javaFx = archive.resolve("lib/javafx");
        var wanted = javaFx.resolve(javaFxPlatform());
        try (var walk = Files.walk(archive)) {
            for (var file : walk.filter(Files::isRegularFile).toList()) {
                if (file.startsWith(wanted) || !file.startsWith(javaFx)) {
                    var copy = app.resolve(archive.relativize(file));
                    Files.createDirectories(copy.getParent());
                    Files.copy(file, copy, COPY_ATTRIBUTES);
                }
            }
        }
    }

    private static String javaFxPlatform() {
        var system = SYSTEM.startsWith("Windows") ? "win" : SYSTEM.startsWith("Mac") ? "mac" : "linux";
        return System.getProperty("os.arch").equals("aarch64") ? system + "-aarch64" : system;
    }

    /** The runtime keeps its java command for the launch scripts, and gets the class-data archive that jlink omits. */
    private static void link(Path runtime) throws IOException, InterruptedException {
        run("jlink", List.of("--add-modules=" + MODULES, "--no-header-files", "--no-man-pages", "--output=" + runtime));

        var dump = new ProcessBuilder(runtime.resolve("bin/java").toString(), "-Xshare:dump");
        if (dump.inheritIO().start().waitFor() != 0) {
            throw new IOException("the linked runtime does not start");
        }
    }

    /** The native launcher opens the viewer when it has no arguments, as after a double click. */
    private static void pack(Path app, Path runtime, Path folder) throws IOException {
        var arguments = new ArrayList<>(List.of("--type", "app-image", "--name", "Greda", "--arguments", "view"));
        arguments.addAll(List.of("--input", app.toString(), "--main-jar", "lib/greda-cli.jar"));
        arguments.addAll(List.of("--runtime-image", runtime.toString(), "--dest", folder.toString()));
        // On macOS, jpackage refuses a version that starts with 0.
        if (!SYSTEM.startsWith("Mac") || !Greda.version().startsWith("0")) {
            arguments.addAll(List.of("--app-version", Greda.version()));
        }
        for (var file : List.of("lib/java.options", "lib/view.options")) {
            Files.readAllLines(app.resolve(file)).stream()
                    .filter(line -> line.startsWith("-"))
                    .forEach(option -> arguments.addAll(List.of("--java-options", option)));
        }
        run("jpackage", arguments);
    }

    private static void run(String tool, List<String> arguments) throws IOException {
        var provider = ToolProvider.findFirst(tool).orElseThrow(() -> new IOException("this JDK has no " + tool));
        if (provider.run(System.out, System.err, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(tool + " failed");
        }
    }
}
