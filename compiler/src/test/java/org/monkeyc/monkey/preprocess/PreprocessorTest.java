package org.monkeyc.monkey.preprocess;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.monkeyc.diag.Diagnostics;
import org.monkeyc.source.SourceFile;

/** In the tables, ¶ stands for a line end. */
class PreprocessorTest {
    private final Diagnostics diagnostics = new Diagnostics();
    private ConfigVariables config = new ConfigVariables(false, false, Map.of());

    private String active(String row) {
        String text = row.replace('¶', '\n');
        int[] ranges = Preprocessor.run(new SourceFile("test.monkey", text), config, null, diagnostics)
                .ranges();
        StringBuilder kept = new StringBuilder();
        for (int i = 0; i < ranges.length; i += 2) {
            kept.append(text, ranges[i], ranges[i + 1]);
        }
        return kept.toString().strip().replace('\n', '¶');
    }

    private String said() {
        return diagnostics.all().stream()
                .map(said -> said.severity().label() + ": " + said.text())
                .collect(Collectors.joining("; "));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            a¶#If 0¶b¶# else  if 1 Then¶c¶#ElseIf 1¶d¶#Else¶e¶#End If¶f   ==> a¶c¶f
            a¶#Rem "¶#If ) junk¶#Else¶b¶#End¶#Error 1¶#End junk¶c         ==> a¶c
            a¶#Rem¶b¶#Else¶c¶#End                                         ==> a¶c
            a="¶#If 0¶"¶#If 0¶b¶#End                                      ==> a="¶#If 0¶"
            a 'one " quote¶#If 0¶b¶#End¶c "                               ==> a 'one " quote¶c "
            a¶#If UNSET="x" Or UNSET¶b¶#End                               ==> a
            a¶#If 0 And 1/0¶b¶#End                                        ==> a
            a¶#Rem¶b                                                      ==> a
            """)
    void keepsOnlyActiveLines(String row, String kept) {
        assertThat(active(row)).isEqualTo(kept);
        assertThat(said()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "==>", quoteCharacter = '§', textBlock = """
            Print 7/2+" "+7/2.0+" "+(-7 Mod 2)+" "+(1 Shl 33|~-5)  ==> note: 3 3.5 -1 6
            Print 10<"9"                                           ==> note: True
            Print Int(" -12x")+Float("1.5e2x")+"A"[0]              ==> note: 203.0
            A=True¶#A=False¶#B+=1¶#B+="x"¶#Print "${A}${C}${B}${"  ==> note: 11;x${
            Error Wrong target                                     ==> error: Wrong target
            Print 1/0                                              ==> error: division by zero
            Print "a"-1                                            ==> error: '-' cannot be applied to a String
            Print "a"[1]                                           ==> error: index 1 is outside a string of length 1
            If F(1)¶#Else¶#Error "no"¶#End ==> error: a directive can use only literals, settings, operators and casts
            Incldue "a"                                            ==> error: unknown directive '#Incldue'
            Else                                                   ==> error: this '#Else' has no open '#If' or '#Rem'
            A=1 2                                                  ==> warning: the rest of this directive is ignored
            If 1                                                   ==> warning: this '#If' is never closed
            """)
    void runsDirectives(String afterHash, String message) {
        assertThat(active("#" + afterHash)).isEmpty();
        assertThat(said()).isEqualTo(message);
    }

    @Test
    void theCommandLineWinsAndGivesTypes() {
        config = new ConfigVariables(
                false, true, Map.of("TARGET", "glfw", "A", "false", "B", "-3", "C", "1.10", "D", "\"7\""));
        assertThat(active("#A=True")).isEmpty();
        assertThat(config.snapshot())
                .containsAllEntriesOf(
                        Map.of("TARGET", "glfw", "CONFIG", "debug", "A", false, "B", -3, "C", "1.10", "D", "7"));
    }

    @Test
    void cerberusJoinsWithItsOwnSeparatorUntilTheEnd() {
        config = new ConfigVariables(true, false, Map.of());
        assertThat(active("#A+=\"a\"¶#A+=\"b\"¶#If A=\"a~u001Eb\"¶x=`\"`¶#End")).isEqualTo("x=`\"`");
        assertThat(config.snapshot()).containsEntry("A", "a;b");
    }

    @Test
    void aSettingCannotGrowWithoutEnd() {
        assertThat(active("#A=\"x\"¶" + "#A+=\"${A}\"¶".repeat(40))).isEmpty();
        assertThat(said()).startsWith("error: this makes a value of more than 1048576 characters");
    }
}
