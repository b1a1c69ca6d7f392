package dev.greda.section.internal.catalogue;

import dev.greda.section.internal.outline.Millimetres;
import java.util.ArrayList;
import java.util.Locale;

/**
 * A profile's name taken apart, whatever its spaces, case and signs: "HE 200 B" is HEB and 200.
 *
 * @param family the letters, under the family's usual name; they may be no family at all
 * @param sizes the numbers, in metres; none where they cannot be read
 */
record Designation(String family, double[] sizes, boolean cold) {
    static Designation of(String name) {
        var text = name.toUpperCase(Locale.ROOT).replace("COLD-FORMED", "COLD").replace("COLD FORMED", "COLD");
        boolean cold = text.contains("COLD");
        text = text.replace("COLD", "").replace("Ø", "RD").replace("⌀", "RD").replace(',', '.');
        text = text.replace('×', 'X').replace('*', 'X');
        int start = 0;
        while (start < text.length() && !isDigit(text.charAt(start))) {
            start++;
        }
        // A point before the first digit belongs to the size, or RD .5 would be read as RD 5.
        if (start < text.length() && text.startsWith(".", start - 1)) {
            start--;
        }
        int end = text.length();
        while (end > start && !isDigit(text.charAt(end - 1))) {
            end--;
        }
        var letters = letters(text.substring(0, start) + text.substring(end));
        if (letters.length() == 5 && letters.startsWith("CF") && letters.endsWith("HS")) {
            cold = true;
            letters = letters.substring(2);
        }
        return new Designation(usualName(letters), sizes(text.substring(start, end)), cold).shortened();
    }

    private static boolean isDigit(char sign) {
        return sign >= '0' && sign <= '9';
    }

    private static String letters(String text) {
        var letters = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            if (" \t\u00A0-_.()".indexOf(text.charAt(i)) < 0) {
                letters.append(text.charAt(i));
            }
        }
        return letters.toString();
    }

    private static String usualName(String letters) {
        return switch (letters) {
            case "INP" -> "IPN";
            case "UNP", "U" -> "UPN";
            case "FLAT" -> "FL";
            case "ROUND" -> "RD";
            case "HFSHS", "HFRHS", "HFCHS" -> letters.substring(2);
            default -> letters;
        };
    }

    private static double[] sizes(String text) {
        var numbers = new ArrayList<Double>();
        for (var part : text.split("X", -1)) {
            var digits = part.strip();
            boolean readable = !digits.isEmpty() && digits.length() < 12 && !digits.startsWith(".");
            for (int i = 0; i < digits.length(); i++) {
                readable &= isDigit(digits.charAt(i)) || i == digits.indexOf('.');
            }
            if (!readable) {
                return new double[0];
            }
            numbers.add(Double.parseDouble(digits));
        }
        var sizes = new double[numbers.size()];
        for (int i = 0; i < sizes.length; i++) {
            sizes[i] = numbers.get(i) / 1000;
        }
        return sizes;
    }

    /** The catalogue writes SHS 120x8 and L 100x100x10. */
    private Designation shortened() {
        if (sizes.length == 3 && sizes[0] == sizes[1] && (family.equals("SHS") || family.equals("RHS"))) {
            return new Designation("SHS", new double[] {sizes[0], sizes[2]}, cold);
        }
        if (sizes.length == 2 && family.equals("L")) {
            return new Designation(family, new double[] {sizes[0], sizes[0], sizes[1]}, cold);
        }
        return this;
    }

    /** The family's name as it is listed, such as "RHS cold". */
    String listedFamily() {
        return family + (cold ? " cold" : "");
    }

    /** The name as the catalogue writes it. */
    String name() {
        return family + " " + Millimetres.of(sizes) + (cold ? " cold" : "");
    }
}
