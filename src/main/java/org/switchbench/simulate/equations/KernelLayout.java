package org.switchbench.simulate.equations;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.switchbench.dcs.SwitchedSystem;

/**
 * Where each quantity stands in the arrays that the kernels read and write.
 *
 * <p>Every complementarity is a <em>pair</em> of an algebraic variable z and a level: α with ψ, then for each contact
 * the normal force with the gap and the friction force with the slip speed. An algebraic unknown is the z of a pair that is always held, with its equation as the rate; so is its derivative, if a ψ needs that. The <em>outer</em> level is the function
 * itself. The <em>inner</em> level is the one whose <em>rate</em> z acts on: the same, or for a gap or another level of
 * higher order, one of its time derivatives. The derivatives between the two follow the inner levels.
 */
@API(status = INTERNAL)
public final class KernelLayout {
    /** The states, and the integral of the running cost if there is one. They come first among the inputs. */
    public final int states;

    public final int switches;
    public final int contacts;
    /** The pair of the first algebraic unknown, and the number of those. */
    public final int firstUnknown;

    public final int unknowns;
    public final int pairs;

    // Inputs.
    public final int time;
    public final int z;
    /** 1 while physical time runs, 0 during an impact. */
    public final int clock;
    /** For each contact −1, 0 or 1: the friction force is its z plus this times μN. */
    public final int slip;
    /** For each switch 1 while it is held on its surface, else 0. */
    public final int held;

    /** For each switch its {@link org.switchbench.dcs.Surface#flag}, if any has one. */
    public final int flags;

    /** The width of each of the {@link SoftRoots}, then its least radicand. */
    final int widths;

    public final int parameters;
    public final int controls;
    public final int inputs;

    // Outputs, after the outer levels.
    public final int inner;
    public final int flow;
    public final int rate;
    public final int outputs;

    KernelLayout(SwitchedSystem system, int states, int pairs, int roots, int middleLevels) {
        this.states = states;
        switches = system.switches().size();
        contacts = system.contacts().size();
        firstUnknown = switches + 2 * contacts;
        unknowns = system.unknowns().size();
        this.pairs = pairs;
        time = states;
        z = time + 1;
        clock = z + pairs;
        slip = clock + 1;
        held = slip + contacts;
        flags = held + switches;
        widths = flags + system.flags().size();
        parameters = widths + 2 * roots;
        controls = parameters + system.parameters().size();
        inputs = controls + system.controls().size();
        inner = pairs;
        flow = 2 * pairs + middleLevels;
        rate = flow + states;
        outputs = rate + pairs;
    }

    public boolean isSwitch(int pair) {
        return pair < switches;
    }

    public boolean isNormal(int pair) {
        return pair >= switches && pair < firstUnknown && (pair - switches) % 2 == 0;
    }

    public boolean isFriction(int pair) {
        return pair >= switches && pair < firstUnknown && (pair - switches) % 2 == 1;
    }

    public boolean isUnknown(int pair) {
        return pair >= firstUnknown;
    }

    public boolean hasFlags() {
        return widths > flags;
    }

    public int contact(int pair) {
        return (pair - switches) / 2;
    }

    /** A contact's normal pair. Its friction pair is the next one. */
    public int normal(int contact) {
        return switches + 2 * contact;
    }
}
