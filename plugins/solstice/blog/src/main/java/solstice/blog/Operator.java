package solstice.blog;

import dev.solstice.value.Texts;
import dev.solstice.value.Unsupported;

/** The comparison operators of a query. */
enum Operator {
    EQUAL("="),
    NOT_EQUAL("<>"),
    LESS("<"),
    AT_MOST("<="),
    GREATER(">"),
    AT_LEAST(">="),
    LIKE("ilike"),
    NOT_LIKE("not ilike");

    final String hql;

    Operator(String hql) {
        this.hql = hql;
    }

    /** As in Winter's usual databases, {@code like} ignores letter case. */
    static Operator of(String written) {
        return switch (Texts.lower(written)) {
            case "=" -> EQUAL;
            case "<>", "!=" -> NOT_EQUAL;
            case "<" -> LESS;
            case "<=" -> AT_MOST;
            case ">" -> GREATER;
            case ">=" -> AT_LEAST;
            case "like", "ilike" -> LIKE;
            case "not like", "not ilike" -> NOT_LIKE;
            default -> throw new Unsupported("the operator \"" + Texts.abbreviate(written) + "\" is not supported");
        };
    }

    boolean matchesPatterns() {
        return this == LIKE || this == NOT_LIKE;
    }

    /** Whether it holds for two values that compare with that result. */
    boolean holds(int comparison) {
        return switch (this) {
            case EQUAL -> comparison == 0;
            case NOT_EQUAL -> comparison != 0;
            case LESS -> comparison < 0;
            case AT_MOST -> comparison <= 0;
            case GREATER -> comparison > 0;
            case AT_LEAST -> comparison >= 0;
            case LIKE, NOT_LIKE -> throw new IllegalStateException(this + " has no order");
        };
    }
}
