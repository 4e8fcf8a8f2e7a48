package org.switchbench.simulate.journal;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;
import org.switchbench.expr.Notation;

/** What the user should know about a run. Each remark is made once, with the time at which it first applied. */
@API(status = INTERNAL)
public final class Notes {
    private static final int DIGITS = 8;
    private static final int MOST = 20;

    private final Map<String, String> remarks = new LinkedHashMap<>();

    public static String at(double time) {
        return "at t = " + Notation.number(time, DIGITS);
    }

    public void add(String sentence) {
        remarks.putIfAbsent(sentence, sentence);
    }

    public void add(double time, String remark) {
        if (remarks.size() < MOST && !remarks.containsKey(remark)) {
            remarks.put(remark, "At t = " + Notation.number(time, DIGITS) + " " + remark + ".");
        }
    }

    public List<String> list() {
        return List.copyOf(remarks.values());
    }
}
