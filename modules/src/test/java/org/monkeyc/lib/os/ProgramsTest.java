package org.monkeyc.lib.os;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ProgramsTest {
    @Test
    void windowsLooksInTheCurrentFolderThenItsOwnThenThePath() {
        assertThat(onWindows("tool"))
                .containsExactly(
                        "./tool.exe",
                        "W/System32/tool.exe",
                        "W/tool.exe",
                        "a b/tool.exe",
                        "c/tool.exe",
                        "J/bin/tool.exe");
    }

    @Test
    void aProgramWithAFolderIsNotSearchedFor() {
        assertThat(onWindows("..\\v1.0\\tool")).containsExactly("../v1.0/tool.exe");
        assertThat(onWindows("D:tool.bat")).containsExactly("D:tool.bat");
        assertThat(Programs.onUnix("./tool", "/bin")).containsExactly("./tool");
    }

    @Test
    void unixHasADefaultPath() {
        assertThat(Programs.onUnix("ls", "a::b")).containsExactly("a/ls", "b/ls");
        assertThat(Programs.onUnix("ls", "")).containsExactly("/bin/ls", "/usr/bin/ls");
    }

    private static List<String> onWindows(String program) {
        return Programs.onWindows(program, "\"a b\";;c", "W", "J");
    }
}
