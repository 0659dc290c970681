package org.monkeyc.tools.web.page;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.monkeyc.runtime.Forgiving;
import org.monkeyc.runtime.Report;
import org.monkeyc.runtime.Text;
import org.teavm.interop.PlatformMarker;

/**
 * The calls that are under way, in a debug build. Not every browser tells where Wasm code is, so each function notes
 * here the site that it has come to. A throw leaves the notes as they are.
 */
public final class Trace {
    /** The platform tag of a debug build. */
    public static final String DEBUG = "debug";

    /** The file that has a line for each site, with a tab before each frame that it stands for. */
    public static final String SITES = "org/monkeyc/web/sites";

    private static int[] sites = new int[0];
    private static int depth;
    private static String @Nullable [] siteLines;

    private Trace() {}

    @PlatformMarker(DEBUG)
    static native boolean isKept();

    /** Gives the function's own place in the trace. */
    public static int enter() {
        if (depth == sites.length) {
            sites = Arrays.copyOf(sites, 2 * depth + 1);
        }
        return depth;
    }

    public static void at(int frame, int site) {
        sites[frame] = site;
        depth = frame + 1;
    }

    public static void leave(int frame) {
        depth = frame;
    }

    static List<String> lines() {
        return Report.lines(frames(), depth >= Report.JVM_TRACE_DEPTH);
    }

    @Replaces(Forgiving.class)
    static String callerOutside(String standardFiles) {
        if (isKept()) {
            for (String frame : frames()) {
                String place = frame.substring(frame.indexOf(" (") + 2, frame.length() - 1);
                int colon = place.lastIndexOf(':');
                if (colon >= 0 && !standardFiles.contains("/" + place.substring(0, colon) + "/")) {
                    return place;
                }
            }
        }
        return "a standard module";
    }

    /** Innermost first. */
    private static List<String> frames() {
        String[] lines = siteLines;
        if (lines == null) {
            lines = Text.split(new String(Objects.requireNonNull(PageFiles.read(SITES)), StandardCharsets.UTF_8), "\n");
            siteLines = lines;
        }
        List<String> frames = new ArrayList<>();
        for (int i = depth - 1; i >= Math.max(0, depth - Report.JVM_TRACE_DEPTH); i--) {
            String[] parts = Text.split(lines[sites[i]], "\t");
            frames.addAll(Arrays.asList(parts).subList(1, parts.length));
        }
        return frames;
    }
}
