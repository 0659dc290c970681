package org.monkeyc.tools.web;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.zip.CRC32;

/**
 * Lays out the files of a site.
 *
 * <p>The data is one archive, so that no host sees its names: each name and each content follows its length, in four
 * bytes. Each address ends in a checksum, so that a cache never mixes the files of two builds.
 */
record Site(String title, Translation.Product code, Map<String, byte[]> data) {
    /** Some hosts take no file above 25 MB. */
    private static final int PART_BYTES = 16 << 20;

    private static final String NOTICE = """
            This program includes parts of TeaVM (https://teavm.org), Copyright Alexey Andreev and contributors, some of
            them changed. They are under the licence below. The program itself is under its author's own terms.

            """;

    private static final String TEAVM_RUNTIME = "/org/teavm/backend/wasm/wasm-gc-runtime.min.js";

    Map<String, byte[]> files() throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        StringJoiner downloads = new StringJoiner(" ");
        downloads.add(add("program.wasm", code.wasm(), files));
        byte[] archive = archive();
        for (int start = 0; start < archive.length; start += PART_BYTES) {
            byte[] part = Arrays.copyOfRange(archive, start, Math.min(start + PART_BYTES, archive.length));
            downloads.add(add("data" + (start / PART_BYTES + 1) + ".bin", part, files));
        }
        String page = ToolFiles.text("index.html")
                .replace("@SCRIPT@", add("program.js", utf8(script()), files))
                .replace("@DOWNLOADS@", downloads.toString())
                .replace("@BYTES@", Integer.toString(code.wasm().length + archive.length))
                .replace("@TITLE@", title.replace("&", "&amp;").replace("<", "&lt;"));
        files.put("index.html", utf8(page));
        files.put("notices.txt", utf8(NOTICE + ToolFiles.text("Apache-2.0.txt")));
        return files;
    }

    /** Gives the file's address. */
    private static String add(String name, byte[] content, Map<String, byte[]> files) {
        files.put(name, content);
        CRC32 checksum = new CRC32();
        checksum.update(content);
        return name + "?" + HexFormat.of().toHexDigits((int) checksum.getValue());
    }

    private byte[] archive() {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        Map<String, byte[]> all = new TreeMap<>(data);
        all.putAll(code.data());
        all.forEach((name, content) -> {
            for (byte[] item : new byte[][] {utf8(name), PlainWavs.adapt(content)}) {
                archive.writeBytes(
                        ByteBuffer.allocate(Integer.BYTES).putInt(item.length).array());
                archive.writeBytes(item);
            }
        });
        return archive.toByteArray();
    }

    private String script() throws IOException {
        StringBuilder script = new StringBuilder(code.needsTeaVmScript() ? ToolFiles.text(TEAVM_RUNTIME) + "\n" : "");
        script.append(squeeze(ToolFiles.text("page.js")));
        for (String name : code.scripts()) {
            script.append("{\n").append(squeeze(ToolFiles.text(name))).append("}\n");
        }
        return script.append("page.load();\n").toString();
    }

    /** Drops indentation, and the lines that hold only a comment. */
    private static String squeeze(String script) {
        return script.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty() && !line.startsWith("//"))
                .collect(Collectors.joining("\n", "", "\n"));
    }

    private static byte[] utf8(String text) {
        return text.getBytes(StandardCharsets.UTF_8);
    }
}
