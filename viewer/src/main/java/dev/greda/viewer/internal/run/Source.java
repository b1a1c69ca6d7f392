package dev.greda.viewer.internal.run;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A design as it stands in the editor.
 *
 * @param folder where its tables and sheets lie
 * @param overrides expressions that replace those of parameters
 * @param revision counts the changes to its tables and sheets, so that the same text is read again
 */
public record Source(String name, String text, Path folder, Map<String, String> overrides, int revision) {
    public Source {
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    }

    public static Source of(String name, String text, Path folder) {
        return new Source(name, text, folder, Map.of(), 0);
    }

    public Source withText(String changed) {
        return new Source(name, changed, folder, overrides, revision);
    }

    public Source withOverrides(Map<String, String> changed) {
        return new Source(name, text, folder, changed, revision);
    }

    /** The same trials under a file's name and text. The revision stays, since an earlier one stands for older tables. */
    public Source savedAs(Source file) {
        return new Source(file.name, file.text, file.folder, overrides, revision);
    }

    public Source revised() {
        return new Source(name, text, folder, overrides, revision + 1);
    }
}
