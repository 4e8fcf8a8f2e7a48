/**
 * Optimal control through contact. A search by time-stepping finds which contacts close when; FESD then solves the
 * time-frozen system on that sequence of modes, which is mended until the replay agrees. Start at {@link
 * org.switchbench.control.contact.ContactFinder}.
 */
@NullMarked
package org.switchbench.control.contact;

import org.jspecify.annotations.NullMarked;
