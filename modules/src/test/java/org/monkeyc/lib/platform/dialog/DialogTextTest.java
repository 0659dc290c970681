package org.monkeyc.lib.platform.dialog;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.monkeyc.lib.platform.desktop.Desktop;

class DialogTextTest {
    private final DialogText unix = new DialogText(Desktop.UNIX);
    private final DialogText windows = new DialogText(Desktop.WINDOWS);

    @Test
    void onlyWhatTinyfdWouldMisreadIsReplaced() {
        assertThat(unix.message("it's \"$5\" in C:\\")).isEqualTo("it’s ”＄5” in C:＼");
        assertThat(windows.message("it's $5 or $x in C:\\")).isEqualTo("it’s $5 or ＄x in C:\\");
        assertThat(unix.title(DialogText.QUERY)).isNotEqualTo(DialogText.QUERY);
    }

    @Test
    void longTextIsCutBetweenCharacters() {
        assertThat(unix.title("é".repeat(100))).isEqualTo("é".repeat(58) + "...");
        assertThat(unix.message("line\n".repeat(100))).isEqualTo("line\n".repeat(30) + "...");
    }

    @Test
    void aPathThatCannotPassGivesWayToAFolderAbove() {
        assertThat(windows.path("C:/Users/Ada/a.txt")).isEqualTo("C:\\Users\\Ada\\a.txt");
        assertThat(windows.path("C:/Users/O'Brien/saves/")).isEqualTo("C:\\Users\\");
        assertThat(unix.path("/home/" + "x".repeat(300))).isEqualTo("/home/");
    }

    @Test
    void filtersBecomeOneList() {
        assertThat(DialogText.patterns("Images:png, jpg;Maps:tmx;All:*")).containsExactly("*.png", "*.jpg", "*.tmx");
        assertThat(DialogText.patterns("All:*;Images:png")).isEmpty();
        assertThat(DialogText.patterns("")).isEmpty();
    }
}
