package org.switchbench.ui.plane;

/** What is selected: a region, a switching function or a further start, by its index. */
record Selection(Kind kind, int index) {
    static final Selection NONE = new Selection(Kind.NONE, -1);

    enum Kind {
        NONE,
        REGION,
        CURVE,
        START
    }

    static Selection region(int index) {
        return new Selection(Kind.REGION, index);
    }

    /** The index, if the selection is of this kind; otherwise −1. */
    int indexOf(Kind wanted) {
        return kind == wanted ? index : -1;
    }
}
