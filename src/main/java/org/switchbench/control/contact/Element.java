package org.switchbench.control.contact;

import java.util.List;

/**
 * The variables of one finite element, or of one phase of an impact, which has one stage.
 *
 * @param impulses {@code [stage]}: each contact's normal and tangential force in turn, times the element's duration
 */
@SuppressWarnings("ArrayRecordComponent") // Never changed and never compared.
record Element(Site start, List<Site> stages, int[][] impulses) {
    Site end() {
        return stages.get(stages.size() - 1);
    }

    /** A contact's normal and tangential impulse at a stage. */
    int[] impulses(int stage, int contact) {
        return new int[] {impulses[stage][2 * contact], impulses[stage][2 * contact + 1]};
    }
}
