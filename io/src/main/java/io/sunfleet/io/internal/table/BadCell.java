package io.sunfleet.io.internal.table;

/** A cell that cannot be read. {@link Table} turns it into a refusal that says where the cell is. */
public final class BadCell extends Exception {
    private static final long serialVersionUID = 1L;

    private final String remedy;

    /** Takes the problem as a phrase that follows the cell's text, such as "is not a number". */
    public BadCell(String problem, String remedy) {
        super(problem);
        this.remedy = remedy;
    }

    /** Returns what the user can do about it. */
    public String remedy() {
        return remedy;
    }
}
