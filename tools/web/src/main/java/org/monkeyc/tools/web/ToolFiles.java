package org.monkeyc.tools.web;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.Installation;
import org.monkeyc.tools.web.page.Page;

/** What this tool carries for a page. */
final class ToolFiles {
    private static final String PAGE_FOLDER = Page.class.getPackageName().replace('.', '/') + "/";
    private static final String CLASS = ".class";

    private ToolFiles() {}

    /** The names of the classes in the package {@code page} and below. */
    static List<String> pageClasses() throws IOException {
        try (ClassPathEntry own = Installation.open(new File(
                Page.class.getProtectionDomain().getCodeSource().getLocation().toURI()))) {
            return own.names().stream()
                    .filter(name -> name.startsWith(PAGE_FOLDER) && name.endsWith(CLASS) && !name.contains("-"))
                    .map(name ->
                            name.substring(0, name.length() - CLASS.length()).replace('/', '.'))
                    .sorted()
                    .toList();
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    /** A resource of this package, with line feeds however it was checked out. */
    static String text(String name) throws IOException {
        try (InputStream in = ToolFiles.class.getResourceAsStream(name)) {
            if (in == null) {
                throw new FileNotFoundException("this installation of monkeyc lacks " + name);
            }
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        }
    }
}
