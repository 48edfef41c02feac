package dev.tardif.web.ui.look;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the source of the whole product, plugins included, for words that a French reader would not get. */
class WordsTest {
    private static final String LITERAL = "\"(?:[^\"\\\\]++|\\\\.)*+\"";
    private static final String JOINED = "(" + LITERAL + "(?:\\s*\\+\\s*" + LITERAL + ")*+)";
    private static final Pattern TEXT =
            Pattern.compile("\\b(?:Text\\.of|say|new Refusal)\\(\\s*" + JOINED + "\\s*,\\s*" + JOINED + "\\s*[,)]");
    private static final Pattern UNTRANSLATED = Pattern.compile(
            "(?:new (?:Span|Div|Paragraph|H\\d|Button|NativeButton|Checkbox|(?:Text|Password|Number|Integer)Field|TextArea|DatePicker)"
                    + "|\\.set(?:Text|Label|Placeholder|HelperText|AriaLabel|Title|HeaderTitle))\\(\\s*\"(?!Tardif\")[^\"]*[a-z]{3}");
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\d}");
    private static final Pattern ENGLISH_WORD = Pattern.compile("(?i)\\b(the|of|and|is|with|by|to|for|not|no)\\b");

    @Test
    void everyTextHasItsFrenchAndTheSamePlaceholders() throws IOException {
        List<String> faults = new ArrayList<>();
        long texts = 0;
        for (Path file : sources()) {
            String source = Files.readString(file);
            texts += TEXT.matcher(source).results().count();
            faults(source).forEach(fault -> faults.add(file.getFileName() + ": " + fault));
        }
        assertThat(texts).isGreaterThan(200);
        assertThat(faults).isEmpty();
    }

    @Test
    void findsEachKindOfFault() {
        assertThat(faults("Text.of(\"Reserve\", \"\")")).hasSize(1);
        assertThat(faults("say(\"Share of the tail\", \"Share of the tail\")")).hasSize(1);
        assertThat(faults("new Refusal(\"No {0} in\" + \" {1}\", \"Pas de {0}\", a, b)"))
                .hasSize(1);
        assertThat(faults("new Button(\"Save\")")).hasSize(1);
        assertThat(faults("Text.of(\"Total {0}\", \"Total {0}\", a)")).isEmpty();
    }

    private static List<String> faults(String source) {
        List<String> faults = new ArrayList<>();
        Matcher text = TEXT.matcher(source);
        while (text.find()) {
            String english = text.group(1);
            String french = text.group(2);
            boolean copied =
                    french.equals(english) && ENGLISH_WORD.matcher(english).find();
            boolean blank = french.equals("\"\"") != english.equals("\"\"");
            if (copied || blank || !placeholders(english).equals(placeholders(french))) {
                faults.add(text.group());
            }
        }
        UNTRANSLATED.matcher(source).results().forEach(found -> faults.add(found.group()));
        return faults;
    }

    private static Set<String> placeholders(String words) {
        return PLACEHOLDER.matcher(words).results().map(MatchResult::group).collect(Collectors.toSet());
    }

    private static List<Path> sources() throws IOException {
        Path root = Path.of(System.getProperty("tardif.root"));
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file -> root.relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .matches("(?!.*target/).*/src/main/java/.*\\.java"))
                    .toList();
        }
    }
}
