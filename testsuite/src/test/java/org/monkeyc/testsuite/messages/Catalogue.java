package org.monkeyc.testsuite.messages;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.monkeyc.diag.catalogue.Message;

/** Every message of the compiler, and which of them a report holds. */
final class Catalogue {
    private static final String PACKAGE = Message.class.getPackageName();
    private static final Pattern ARGUMENT = Pattern.compile("\\{\\d}");

    private final Map<Message, Pattern> forms = new LinkedHashMap<>();

    Catalogue() throws IOException, ClassNotFoundException {
        try (Stream<Path> files = Files.list(Path.of("../compiler/src/main/java", PACKAGE.split("\\.")))) {
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString().replace(".java", "");
                if (name.matches(".+Message")) {
                    Class<? extends Message> subject =
                            Class.forName(PACKAGE + "." + name).asSubclass(Message.class);
                    for (Message message : subject.getEnumConstants()) {
                        forms.put(message, formOf(message));
                    }
                }
            }
        }
    }

    List<Message> messages() {
        return List.copyOf(forms.keySet());
    }

    /** The messages in the output of {@code --diagnostics json}. */
    List<Message> messagesIn(String json) {
        List<Message> found = new ArrayList<>();
        for (JsonElement entry : JsonParser.parseString(json).getAsJsonObject().getAsJsonArray("diagnostics")) {
            JsonObject diagnostic = entry.getAsJsonObject();
            String code = diagnostic.get("code").getAsString();
            fitting(diagnostic.get("message"))
                    .filter(message -> codeOf(message).equals(code))
                    .forEach(found::add);
            if (diagnostic.has("hint")) {
                found.addAll(closest(diagnostic.get("hint")));
            }
            for (JsonElement note : diagnostic.getAsJsonArray("notes")) {
                found.addAll(closest(note.getAsJsonObject().get("message")));
            }
        }
        return found;
    }

    /** A hint or note has no code, so it is taken for the messages whose own words explain most of its text. */
    private List<Message> closest(JsonElement text) {
        int most = fitting(text).mapToInt(Catalogue::wordingOf).max().orElse(0);
        return fitting(text)
                .filter(message -> most > 0 && wordingOf(message) == most)
                .toList();
    }

    private Stream<Message> fitting(JsonElement text) {
        return forms.entrySet().stream()
                .filter(form -> form.getValue().matcher(text.getAsString()).matches())
                .map(Map.Entry::getKey);
    }

    private static Pattern formOf(Message message) {
        return Pattern.compile(
                Stream.of(ARGUMENT.split(message.template(), -1))
                        .map(Pattern::quote)
                        .collect(Collectors.joining(".*")),
                Pattern.DOTALL);
    }

    /** How many characters of its text are not arguments. */
    private static int wordingOf(Message message) {
        return ARGUMENT.matcher(message.template()).replaceAll("").length();
    }

    private static String codeOf(Message message) {
        return message.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
