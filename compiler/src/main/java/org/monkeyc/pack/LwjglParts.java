package org.monkeyc.pack;

import java.io.IOException;
import java.util.EnumSet;
import java.util.Set;
import org.monkeyc.diag.Diagnostic;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.diag.catalogue.PackMessage;
import org.monkeyc.jvm.classpath.ClassPath;
import org.monkeyc.jvm.classpath.ClassPathEntry;
import org.monkeyc.jvm.classpath.Installation;

/** Adds the parts of LWJGL that a program uses. Each goes in whole, because LWJGL finds much by reflection. */
final class LwjglParts {
    private static final String NOTICES = "org/monkeyc/pack/lwjgl-notices.txt";

    private enum Part {
        CORE("", "Version", "lwjgl"),
        GLFW("glfw/", "GLFW", "glfw"),
        OPENAL("openal/", "AL", "openal"),
        OPENGL("opengl/", "GL", "lwjgl_opengl"),
        STB("stb/", "STBImage", "lwjgl_stb"),
        TINYFD("util/tinyfd/", "TinyFileDialogs", "lwjgl_tinyfd");

        private final String folder;
        private final String nativeFolder;
        private final String someClass;
        private final String library;

        Part(String folder, String someClass, String library) {
            this.folder = Installation.LWJGL + folder;
            this.nativeFolder = Installation.LWJGL + folder.replace("util/", "");
            this.someClass = someClass;
            this.library = library;
        }

        /** {@code name} lies in LWJGL's package. */
        static Part of(String name) {
            for (Part part : values()) {
                if (part != CORE && (name.contains(part.folder) || name.contains(part.nativeFolder))) {
                    return part;
                }
            }
            return CORE;
        }

        String nativeLibrary(Platform platform) {
            String file =
                    switch (platform) {
                        case LINUX_X64, LINUX_ARM64 -> "lib" + library + ".so";
                        case MACOS_X64, MACOS_ARM64 -> "lib" + library + ".dylib";
                        case WINDOWS_X64, WINDOWS_ARM64 -> (this == OPENAL ? "OpenAL" : library) + ".dll";
                    };
            return platform.folder() + nativeFolder + file;
        }
    }

    private final Installation installation;
    private final BundleEntries contents;
    private final Set<Part> parts = EnumSet.of(Part.CORE);

    LwjglParts(Set<String> reachedClasses, Installation installation, BundleEntries contents) {
        this.installation = installation;
        this.contents = contents;
        for (String name : reachedClasses) {
            parts.add(Part.of(name));
        }
    }

    void add(Set<Platform> platforms, Diagnostics diagnostics) throws IOException {
        for (Part part : parts) {
            String someClass = part.folder + part.someClass + ".class";
            // A library may bring its own version, which a mix with ours would break.
            if (contents.has(someClass)) {
                continue;
            }
            if (!copy(part, someClass, "")) {
                throw new IOException("LWJGL is missing from this installation");
            }
            for (Platform platform : Platform.values()) {
                boolean asked = platforms.contains(platform);
                if ((asked || platforms.isEmpty())
                        && !copy(part, part.nativeLibrary(platform), platform.folder())
                        && asked
                        && part == Part.CORE) {
                    diagnostics.report(Diagnostic.warning(null, PackMessage.NO_NATIVES, platform.label()));
                }
            }
        }
        ClassPathEntry notices = installation.locate(NOTICES);
        if (notices == null) {
            throw new IOException("the licence notices of LWJGL are missing from this installation");
        }
        // Without it, LWJGL falls back on sun.misc.Unsafe, about which Java 24 and later print warnings.
        contents.setAttribute("Add-Exports", "java.base/jdk.internal.misc");
        contents.add("META-INF/licenses/lwjgl.txt", new EntryData.Copied(notices, NOTICES));
    }

    /** Copies a part's files under {@code root}, from wherever one of them is. Gives false if that is nowhere. */
    private boolean copy(Part part, String knownFile, String root) throws IOException {
        ClassPathEntry container = installation.locate(knownFile);
        if (container == null) {
            return false;
        }
        String folder = root + Installation.LWJGL;
        for (String name : container.names()) {
            boolean isVersioned = name.startsWith(ClassPath.VERSIONS);
            // LWJGL keeps the checksum of each native library at the same path under META-INF.
            boolean belongs =
                    BundleEntries.withoutVersion(name).startsWith(folder) || name.startsWith("META-INF/" + folder);
            if (belongs && Part.of(name) == part && !(isVersioned && makesCalls(name))) {
                contents.add(name, new EntryData.Copied(container, name));
                if (isVersioned) {
                    contents.setAttribute(BundleEntries.MULTI_RELEASE, "true");
                }
            }
        }
        return true;
    }

    /** From Java 25 on, LWJGL would generate its calls at run time, which doubles the time of a game's start. */
    private static boolean makesCalls(String name) {
        return name.contains("/system/JNI") || name.contains("/system/Upcalls");
    }
}
