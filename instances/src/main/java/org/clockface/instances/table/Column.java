package org.clockface.instances.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A column that a reader looks for.
 *
 * @param name as we write it
 * @param required whether a table must have it
 * @param aliases other names that people and libraries give it
 */
public record Column(String name, boolean required, List<String> aliases) {

    private static final Pattern NEITHER_LETTER_NOR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

    public static Column required(String name, String... aliases) {
        return new Column(name, true, List.of(aliases));
    }

    public static Column optional(String name, String... aliases) {
        return new Column(name, false, List.of(aliases));
    }

    /** Names are equal whatever their case, spaces and punctuation: {@code # Event-ID} is {@code event_id}. */
    static String normalised(String name) {
        return NEITHER_LETTER_NOR_DIGIT.matcher(name.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    /** Where a header has this column. Its own name wins over an alias; more than one place is a mistake. */
    public List<Integer> placesIn(List<String> header) {
        List<Integer> byName = placesOf(List.of(name), header);
        return byName.isEmpty() ? placesOf(aliases, header) : byName;
    }

    private static List<Integer> placesOf(List<String> names, List<String> header) {
        Set<String> wanted = names.stream().map(Column::normalised).collect(Collectors.toSet());
        return IntStream.range(0, header.size())
                .filter(place -> wanted.contains(normalised(header.get(place))))
                .boxed()
                .toList();
    }
}
