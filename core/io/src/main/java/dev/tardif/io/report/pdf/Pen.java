package dev.tardif.io.report.pdf;

import java.util.ArrayList;
import java.util.List;

/** A typeface at a size, in a colour. */
record Pen(Typeface face, double size, int colour) {
    Pen in(int other) {
        return new Pen(face, size, other);
    }

    double width(String words) {
        return size * face.width(words);
    }

    double widest(List<String> lines) {
        return lines.stream().mapToDouble(this::width).max().orElse(0);
    }

    double leading() {
        return 1.3 * size;
    }

    /** Breaks words into lines, at spaces where it can. */
    List<String> wrap(String words, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : words.split("\\R")) {
            String line = "";
            // French punctuation stays with its word.
            for (String word : face.printable(paragraph).split("(?<!«) (?![:;?!»%])")) {
                String longer = line.isEmpty() ? word : line + " " + word;
                if (!line.isEmpty() && width(longer) > width) {
                    lines.add(line);
                    longer = word;
                }
                line = longer;
                for (int fit = fitting(line, width); fit < line.length(); fit = fitting(line, width)) {
                    lines.add(line.substring(0, fit));
                    line = line.substring(fit);
                }
            }
            lines.add(line);
        }
        return lines.isEmpty() ? List.of("") : lines;
    }

    /** Breaks words into so many lines at most, the last ending in an ellipsis if some are left out. */
    List<String> wrap(String words, double width, int most) {
        List<String> lines = wrap(words, width);
        if (lines.size() <= most) {
            return lines;
        }
        List<String> kept = new ArrayList<>(lines.subList(0, most));
        String rest = lines.get(most - 1) + " " + lines.get(most);
        kept.set(most - 1, rest.substring(0, fitting(rest, width - size)).stripTrailing() + "…");
        return kept;
    }

    String shortened(String words, double width) {
        return wrap(words, width, 1).get(0);
    }

    /** Returns how many characters fit, which is one at least. */
    private int fitting(String words, double width) {
        double used = 0;
        int at = 0;
        while (at < words.length()) {
            int next = words.offsetByCodePoints(at, 1);
            used += width(words.substring(at, next));
            if (used > width + 0.01 && at > 0) {
                break;
            }
            at = next;
        }
        return at;
    }
}
