package org.monkeyc.testsuite.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.monkeyc.testsuite.harness.InProcess;
import org.monkeyc.testsuite.harness.Monkeyc;
import org.monkeyc.testsuite.harness.Run;
import org.monkeyc.testsuite.harness.Sites;
import org.monkeyc.testsuite.random.RandomProgram.Style;

/** A site prints what the jar does, and stops when it does. */
class RandomProgramsInChromium {
    private static final String DECIMALS = """
            Extern
            Function FromBits:Float( bits:Int )="java.lang.Float.intBitsToFloat"
            Function ToBits:Int( value:Float )="java.lang.Float.floatToIntBits"
            Public
            Function Show:Void( value:Float )
                ' Java 17 rounds a few of these the wrong way.
                If Abs( value )>1e24 And Abs( value )<1e26 Return
                Print value+" "+ToBits( Float( String( value ) ) )+" "+( value Mod 0.7 )+" "+( -value )
            End
            Function Main()
                Local bits:=1
                For Local i:=0 Until 20000
                    bits=bits*1664525+1013904223
                    Show FromBits( bits )
                    Show Float( bits Shr ( i Mod 32 ) )/Pow( 10,i Mod 7 )
                    Print ToBits( Float( ( bits Shr 6 )+"."+Abs( bits Mod 1000 )+"e"+( i Mod 90-50 ) ) )
                Next
                For Local power:=0 Until 256
                    Show FromBits( power Shl 23 )
                Next
                For Local text:=Eachin ["16777217","16777217.000000000000000001","16777218.99999999999999999","7e-46"]
                    Show Float( text )
                Next
            End
            """;

    @AutoClose
    static final Sites SITES = new Sites("--disable-gpu");

    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("monkeyc.randomPrograms", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void randomProgramsRunAlike(long seed) throws IOException {
        assertRunsAlike(RandomProgram.generate(seed, Style.VARIABLES));
        assertRunsAlike(seed % 2 == 0 ? RandomSharing.generate(seed) : RandomLoops.generate(seed));
    }

    @Test
    @EnabledForJreRange(max = JRE.JAVA_18, disabledReason = "later Javas print some large floats with fewer digits")
    void floatsHaveTheSameText() throws IOException {
        assertRunsAlike(DECIMALS);
    }

    private void assertRunsAlike(String source) throws IOException {
        Path file = Files.writeString(folder.resolve("main.monkey"), source);
        Run expected = InProcess.run(Monkeyc.build(file, folder.resolve("main.jar")));
        Run build = Monkeyc.run("web", file, "-o", folder.resolve("site"));
        assertThat(build.status()).as("%s%s", source, build.err()).isZero();
        Run actual = SITES.run(folder.resolve("site"));

        List<String> wanted = expected.out().lines().toList();
        List<String> got = actual.out().lines().toList();
        List<String> differences = IntStream.range(0, Math.min(wanted.size(), got.size()))
                .filter(line -> !wanted.get(line).equals(got.get(line)))
                .mapToObj(line -> wanted.get(line) + ", but the site has " + got.get(line))
                .toList();
        assertThat(differences).as(source).isEmpty();
        assertThat(got.size()).as("%s%s", source, actual.err()).isEqualTo(wanted.size());
        assertThat(actual.status()).as("%s%s", source, actual.err()).isEqualTo(expected.status());
    }
}
