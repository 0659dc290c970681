package org.monkeyc.monkey.load;

import java.util.List;

/**
 * The parts into which large standard modules are split. No message names one. A part is called after its module, as
 * {@code mojo2.graphics_image} is, unless several modules share it.
 */
public final class ModuleParts {
    private ModuleParts() {}

    /** What users import to get a standard module, which is mostly its own path. */
    public static String shownPath(String path) {
        return importedAs(path).get(0);
    }

    /** The modules that a standard module is a part of, or else itself. */
    static List<String> importedAs(String path) {
        int mark = path.indexOf('_');
        String owner = mark < 0 ? path : path.substring(0, mark);
        return switch (owner) {
            case "opengl.gles" -> List.of("opengl.gles11", "opengl.gles20");
            case "monkey.collection", "cerberus.collection" -> List.of(owner.substring(0, owner.indexOf('.')));
            default -> List.of(owner);
        };
    }
}
