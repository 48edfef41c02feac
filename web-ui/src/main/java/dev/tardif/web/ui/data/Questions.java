package dev.tardif.web.ui.data;

import dev.tardif.api.Parameter;
import dev.tardif.api.Refusal;
import dev.tardif.api.Text;
import dev.tardif.api.data.Curve;
import dev.tardif.io.read.DatasetReader;
import dev.tardif.io.read.ReadOptions;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the read options that the reader's messages name into questions that a click answers. */
final class Questions {
    private static final Set<String> COLUMN_OPTIONS = Set.of("origin", "development", "valuation", "value");
    private static final Pattern TELLING_COLUMNS = Pattern.compile("They differ in (.+?):");
    private static final int MOST_ANSWERS = 24;

    /** An option, with the words for each setting that could settle it. There are none if it must be typed. */
    record Question(Parameter<?> option, Map<String, Text> answers) {}

    private Questions() {}

    /** Returns the questions that some messages raise. It may read the file again, so it is not for the page's thread. */
    static List<Question> raised(Candidate file, List<Text> messages, List<String> sheets) {
        String words = String.join("\n", messages.stream().map(Text::english).toList());
        List<Question> questions = new ArrayList<>();
        for (Parameter<?> option : ReadOptions.parametersFor(file.role())) {
            if (Pattern.compile("\\b(option|set|give) " + option.name() + "\\b")
                    .matcher(words)
                    .find()) {
                Map<String, Text> answers = new LinkedHashMap<>(
                        option.name().equals("where")
                                ? segments(file, words)
                                : suggested(option, file, sheets, List.of()).options());
                answers.remove("refuse");
                questions.add(new Question(option, answers.size() > MOST_ANSWERS ? Map.of() : answers));
            }
        }
        return questions;
    }

    /** Returns an option with the values that this file suggests for it. */
    static Parameter<?> suggested(Parameter<?> option, Candidate file, List<String> sheets, List<String> columns) {
        if (option.name().equals("unit")) {
            Parameter<String> unit = Parameter.text(option.name(), option.label(), option.help());
            return file.role().type() == Curve.class
                    ? unit.option("0.01", Text.of("Percent", "Pourcentages"))
                            .option("1", Text.of("Decimals", "Décimaux"))
                    : unit.option("1", Text.of("As written", "Tels quels"))
                            .option("1000", Text.of("Thousands", "Milliers"))
                            .option("1000000", Text.of("Millions", "Millions"));
        }
        Parameter<?> suggested = option;
        for (String name : option.name().equals("sheet")
                ? sheets
                : COLUMN_OPTIONS.contains(option.name()) ? columns : List.<String>of()) {
            suggested = name.isBlank() ? suggested : suggested.option(name, Text.plain(name));
        }
        return suggested;
    }

    /** A file of several segments gives each cell twice. Each segment is then an answer. */
    private static Map<String, Text> segments(Candidate file, String words) {
        Matcher telling = TELLING_COLUMNS.matcher(words);
        Map<String, Text> answers = new LinkedHashMap<>();
        if (!telling.find()) {
            return answers;
        }
        Parameter<List<String>> list = Parameter.texts("where", Text.plain(""), Text.plain(""));
        List<String> columns = List.of(telling.group(1).split(", "));
        try {
            DatasetReader.readBy(file.role(), file.source(), ReadOptions.of(file.options()), columns)
                    .forEach(segment -> {
                        List<String> conditions =
                                new ArrayList<>(list.parse(file.options().getOrDefault("where", "")));
                        segment.key().forEach((column, value) -> conditions.add(column + ":" + value));
                        answers.put(
                                list.format(conditions),
                                Text.plain(String.join(" · ", segment.key().values())));
                    });
        } catch (Refusal leftToBeTyped) {
            return Map.of();
        }
        return answers;
    }
}
