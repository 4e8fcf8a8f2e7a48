package org.switchbench.study;

import java.util.List;

/** What a study found. One that was cancelled holds the runs that had ended by then. */
public sealed interface Study permits BranchStudy, OrderStudy, ReformulationStudy, Sweep {
    String title();

    /** The findings in a few sentences, with any runs that failed. */
    List<String> summary();

    /** Every figure of every run, for export. */
    Table table();

    /** The figures that a person looks at first. */
    Table overview();

    /** Whether every run was made and solved. */
    boolean complete();

    /** Cells are numbers, booleans or text. A number that does not exist is NaN. */
    record Table(List<String> columns, List<List<Object>> rows) {}
}
