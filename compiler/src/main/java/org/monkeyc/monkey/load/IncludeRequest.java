package org.monkeyc.monkey.load;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.ImportMessage;
import org.monkeyc.source.Span;

/**
 * Cerberus X's request to copy a file or a folder into its build folder.
 *
 * @param folder that of the module which asks
 * @param extensions in lower case; none means all
 * @param destination a folder within the build folder, ending in a slash; "" is the build folder itself
 */
record IncludeRequest(
        Path folder, String name, boolean takesFolders, List<String> extensions, String destination, Span span) {

    /** Reads {@code path -sub -ext=a;b -out=folder}. */
    static IncludeRequest parse(Path folder, String request, Span span, Diagnostics diagnostics) {
        String[] parts = request.split(" -", -1);
        boolean takesFolders = false;
        List<String> extensions = List.of();
        String destination = "";
        for (int i = 1; i < parts.length; i++) {
            String option = parts[i].strip();
            String value = option.substring(option.indexOf('=') + 1);
            if (option.equals("sub")) {
                takesFolders = true;
            } else if (option.startsWith("ext=")) {
                extensions = List.of(value.toLowerCase(Locale.ROOT).split(";"));
            } else if (option.startsWith("out=")) {
                destination = normalised(value);
                if (("/" + destination).contains("/../")) {
                    diagnostics.report(Diagnostic.error(span, ImportMessage.INCLUDE_OUTSIDE, value));
                }
            } else {
                diagnostics.report(Diagnostic.error(span, ImportMessage.UNKNOWN_INCLUDE_OPTION, "-" + option)
                        .withHint(ImportMessage.INCLUDE_OPTIONS));
            }
        }
        return new IncludeRequest(folder, parts[0].strip(), takesFolders, extensions, destination, span);
    }

    private static String normalised(String folder) {
        StringBuilder path = new StringBuilder();
        for (String part : folder.replace('\\', '/').split("/", -1)) {
            if (!part.isEmpty() && !part.equals(".")) {
                path.append(part).append('/');
            }
        }
        return path.toString();
    }
}
