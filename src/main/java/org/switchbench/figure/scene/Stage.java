package org.switchbench.figure.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.switchbench.figure.Run;
import org.switchbench.figure.scene.Puppet.Frame;
import org.switchbench.figure.scene.Touches.Touch;
import org.switchbench.model.Shape;
import org.switchbench.result.Switch;

/** What a scene needs of a whole run, worked out once: its frames, its contact marks, its scale of force. */
final class Stage {
    /** Enough that traces look smooth and nothing leaves the picture between samples. */
    private static final int SAMPLES = 300;

    /** More switches than this are not told apart in a picture. */
    private static final int MOST_SWITCHES = 1000;

    /** Arrows are scaled by this quantile of the contact force, so that one peak does not shrink the rest. */
    private static final double USUAL = 0.85;

    final Puppet puppet;
    final Touches touches;
    final double[] times;
    final List<Frame> frames;
    final List<Mark> marks = new ArrayList<>();
    final double usualForce;
    final Camera camera;
    private final boolean[] moving;

    /** A contact's switch, where it happened. */
    record Mark(Switch change, int contact, Touch touch) {}

    private Stage(Run run) {
        puppet = new Puppet(run.readout());
        touches = new Touches(run.readout(), puppet);
        List<Switch> switches = run.result().switches();
        switches = switches.subList(0, Math.min(switches.size(), MOST_SWITCHES));
        boolean traced = run.system().model().scene().stream().anyMatch(shape -> shape.kind() == Shape.Kind.TRACE);
        int count = traced
                ? Math.min(
                        10 * SAMPLES,
                        Math.max(
                                SAMPLES,
                                run.result().trajectory().elements()
                                        * run.result().trajectory().stages()))
                : SAMPLES;
        double span = run.endTime() - run.startTime();
        times = DoubleStream.concat(
                        IntStream.rangeClosed(0, count).mapToDouble(i -> run.startTime() + span * i / count),
                        switches.stream().mapToDouble(Switch::time))
                .sorted()
                .toArray();
        frames = Arrays.stream(times).mapToObj(puppet::at).toList();
        List<Pose> first = frames.get(0).poses();
        moving = new boolean[first.size()];
        for (int i = 0; i < moving.length; i++) {
            int shape = i;
            moving[i] =
                    frames.stream().anyMatch(frame -> !frame.poses().get(shape).sameAs(first.get(shape)));
        }
        List<String> contacts =
                run.system().contacts().stream().map(contact -> contact.name()).toList();
        for (Switch change : switches) {
            int contact = contacts.indexOf(change.name());
            if (contact >= 0 && isOfContact(change.kind())) {
                touches.at(change.time(), contact, puppet.at(change.time()).poses())
                        .ifPresent(touch -> marks.add(new Mark(change, contact, touch)));
            }
        }
        usualForce = usualForce(contacts.size());
        camera = new Camera(run.system().model().view(), frames, moving);
    }

    /** An event or a switching function may have a contact's name. */
    private static boolean isOfContact(Switch.Kind kind) {
        return switch (kind) {
            case IMPACT, LIFT_OFF, STICK, SLIP -> true;
            case CROSSING, ENTER_SLIDING, LEAVE_SLIDING, EVENT -> false;
        };
    }

    static Stage of(Run run) {
        return run.once(Stage.class, Stage.class, () -> new Stage(run));
    }

    boolean moves(int shape) {
        return moving[shape];
    }

    private double usualForce(int contacts) {
        double[] sizes = IntStream.iterate(0, i -> i < times.length, i -> i + 1 + times.length / 150)
                .boxed()
                .flatMap(i -> IntStream.range(0, contacts)
                        .mapToObj(contact ->
                                touches.at(times[i], contact, frames.get(i).poses())))
                .flatMap(Optional::stream)
                .mapToDouble(touch -> touch.force().length())
                .filter(size -> size > 0)
                .sorted()
                .toArray();
        return sizes.length == 0 ? Double.POSITIVE_INFINITY : sizes[(int) (USUAL * (sizes.length - 1))];
    }
}
