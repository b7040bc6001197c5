package org.territorydispatch.tables;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.territorydispatch.tables.Part.Role;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.json.JsonMapper;

/** Makes one value of a row's pieces, such as "Hauptstraße 5, 10115 Berlin" of four columns. */
final class Joiner {
    private record Piece(String text, Part part) {}

    private Joiner() {}

    static Value join(List<Claim> claims, Line row) {
        var pieces = new ArrayList<Piece>(claims.size());
        Value otherwise = Value.EMPTY;
        String main = "";
        for (Claim claim : claims) {
            Value value = row.cell(claim.cell());
            if (value.type() == Value.Type.FAULT) {
                otherwise = value;
            } else if (!value.isEmpty()) {
                boolean labelled = claim.part().role() == Role.LABELLED;
                pieces.add(new Piece(labelled ? claim.label() + ": " + value.text() : value.text(), claim.part()));
                main = main.isEmpty() && claim.isMain() ? value.text() : main;
            }
        }
        if (pieces.stream().allMatch(piece -> piece.part().role() == Role.CODE)) {
            return otherwise;
        }
        return new Value(text(distinct(pieces, main)), main.isEmpty() ? Value.Type.FRAGMENT : Value.Type.TEXT);
    }

    /** A column with the field's own name may hold a JSON object, as databases export one. */
    static Value pairs(String field, List<Claim> claims, Line row) {
        var members = new LinkedHashMap<String, Value>();
        for (Claim claim : claims) {
            Value value = row.cell(claim.cell());
            Map<String, Value> within = claim.label().equalsIgnoreCase(field) ? members(value.text()) : null;
            if (within != null) {
                within.forEach(members::putIfAbsent);
            } else if (!value.isEmpty()) {
                members.put(claim.label(), value);
            }
        }
        return Value.of(members);
    }

    /** Null if the text is no JSON object. */
    private static @Nullable Map<String, Value> members(String text) {
        if (!text.startsWith("{")) {
            return null;
        }
        try {
            var members = new LinkedHashMap<String, Value>();
            JsonMapper.shared()
                    .readTree(text)
                    .forEachEntry((key, member) -> members.put(
                            key,
                            new Value(member.isString() ? member.asString() : member.toString(), Value.Type.TEXT)));
            return members;
        } catch (JacksonException notJson) {
            return null;
        }
    }

    private static List<Piece> distinct(List<Piece> pieces, String main) {
        var kept = new ArrayList<Piece>(pieces.size());
        for (Piece piece : pieces) {
            boolean twice = kept.stream().anyMatch(other -> other.text().equalsIgnoreCase(piece.text()));
            if (!twice && (piece.part().role() == Role.MAIN || !isWithin(piece, main))) {
                kept.add(piece);
            }
        }
        return kept;
    }

    /** A whole address holds its city after a comma. "10 York Road" does not hold the city of York. */
    private static boolean isWithin(Piece piece, String main) {
        int from = piece.part().role().isAttached() ? 0 : main.indexOf(',');
        return from >= 0 && spaced(main.substring(from)).contains(spaced(piece.text()));
    }

    private static String spaced(String text) {
        return " " + text.replace(',', ' ').toLowerCase(Locale.ROOT) + " ";
    }

    /** A number or postcode stands beside the piece before it in its rank, or if it leads, beside the next. */
    private static String text(List<Piece> pieces) {
        var text = new StringBuilder();
        int rank = -1;
        boolean leads = false;
        for (Piece piece : pieces) {
            boolean sameRank = piece.part().rank() == rank;
            boolean attached = piece.part().role().isAttached();
            if (!text.isEmpty()) {
                text.append(sameRank && (attached || leads) ? " " : ", ");
            }
            text.append(piece.text());
            leads = attached && (leads || !sameRank);
            rank = piece.part().rank();
        }
        return text.toString();
    }
}
