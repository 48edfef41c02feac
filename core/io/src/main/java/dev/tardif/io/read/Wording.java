package dev.tardif.io.read;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Compares names as people write them, and quotes them in messages. */
final class Wording {
    private Wording() {}

    /** Lower case without accents. */
    static String plain(String name) {
        StringBuilder plain = new StringBuilder();
        boolean ascii = true;
        for (int at = 0; at < name.length(); at++) {
            ascii &= name.charAt(at) < 128;
        }
        String split = ascii ? name : Normalizer.normalize(name, Normalizer.Form.NFKD);
        for (int at = 0; at < split.length(); at++) {
            if (Character.getType(split.charAt(at)) != Character.NON_SPACING_MARK) {
                plain.append(Character.toLowerCase(split.charAt(at)));
            }
        }
        return plain.toString();
    }

    /** The letters and digits of the plain name: "Année de survenance" gives "anneedesurvenance". */
    static String key(String name) {
        StringBuilder key = new StringBuilder();
        String plain = plain(name);
        for (int at = 0; at < plain.length(); at++) {
            if (Character.isLetterOrDigit(plain.charAt(at))) {
                key.append(plain.charAt(at));
            }
        }
        return key.toString();
    }

    /** The index of a name among others, as written or else whatever its case, accents and spaces; or -1. */
    static int indexOf(String name, List<String> names) {
        int found = names.indexOf(name);
        String key = key(name);
        for (int index = 0; found < 0 && index < names.size() && !key.isEmpty(); index++) {
            found = key(names.get(index)).equals(key) ? index : -1;
        }
        return found;
    }

    /** The letters by which a spreadsheet calls a column counted from 0. */
    static String letters(int column) {
        return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
    }

    /** A user's text, short and on one line, to be quoted in a message. */
    static String brief(String text) {
        StringBuilder brief = new StringBuilder();
        text.codePoints()
                .limit(60)
                .forEach(letter -> brief.appendCodePoint(Character.isISOControl(letter) ? ' ' : letter));
        return brief.length() < text.length() ? brief + "…" : brief.toString();
    }

    /** The first few of many items, to be listed in a message. */
    static List<String> some(Collection<?> items, int shown) {
        List<String> some = new ArrayList<>();
        for (Object item : items) {
            if (some.size() == shown) {
                some.add("…");
                break;
            }
            some.add(brief(item.toString()));
        }
        return some;
    }
}
