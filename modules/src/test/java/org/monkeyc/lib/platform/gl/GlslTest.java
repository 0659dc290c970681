package org.monkeyc.lib.platform.gl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GlslTest {
    /** The trimmed lines that follow the prologue. */
    private static List<String> body(String source) {
        String desktop = Glsl.forDesktop(source);
        assertThat(desktop).startsWith("#version 120\n");
        return desktop.substring(desktop.indexOf("#line 0\n"))
                .lines()
                .skip(1)
                .map(String::trim)
                .toList();
    }

    @Test
    void whatOnlyEsTakesGoesAndLinesKeepTheirNumbers() {
        assertThat(body("""
                #version 100 // ES
                #extension GL_OES_standard_derivatives : enable
                precision
                    highp float; float a;
                /* one
                   two */ float b;
                """)).containsExactly("", "", "", "float a;", "", "float b;");
    }

    @Test
    void similarWordsAndOtherDirectivesStay() {
        assertThat(body("float my_precision, precision2;\n#define P precision\n#extension GL_X : enable\nint a;"))
                .containsExactly(
                        "float my_precision, precision2;", "#define P precision", "#extension GL_X : enable", "int a;");
    }

    @Test
    void aDesktopShaderIsLeftAlone() {
        String source = "// mine\n#version 130\nprecision highp float;";
        assertThat(Glsl.forDesktop(source)).isEqualTo(source);
    }

    @Test
    void unfinishedTextIsLeftForTheDriverToRefuse() {
        assertThat(body("precision highp")).containsExactly("precision highp");
        assertThat(body("int a; /* open")).containsExactly("int a;");
    }

    @Test
    void onlyWholeWordsOutsideCommentsAreMentions() {
        assertThat(Glsl.mentions("a=word;", "word")).isTrue();
        assertThat(Glsl.mentions("words sword // word\n /* word */", "word")).isFalse();
    }
}
