package org.monkeyc.jvm.classpath;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A folder of class files and resources. */
record ClassFolder(File file) implements ClassPathEntry {
    @Override
    public List<String> names() throws IOException {
        List<String> names = new ArrayList<>();
        list(file, "", new HashSet<>(), names);
        return names;
    }

    /** {@code enclosing} holds the folders above, to which a link may lead back. */
    private static void list(File folder, String prefix, Set<String> enclosing, List<String> names) throws IOException {
        String identity = folder.getCanonicalPath();
        if (!enclosing.add(identity)) {
            return;
        }
        String[] children = folder.list();
        if (children == null) {
            throw new IOException(folder + " cannot be listed");
        }
        Arrays.sort(children);
        for (String name : children) {
            File child = new File(folder, name);
            if (child.isDirectory()) {
                list(child, prefix + name + "/", enclosing, names);
            } else if (child.isFile()) {
                names.add(prefix + name);
            }
        }
        enclosing.remove(identity);
    }

    @Override
    public boolean has(String name) {
        return new File(file, name).isFile();
    }

    @Override
    public byte[] read(String name) throws IOException {
        try (InputStream in = new FileInputStream(new File(file, name))) {
            return in.readAllBytes();
        }
    }

    @Override
    public void close() {}
}
