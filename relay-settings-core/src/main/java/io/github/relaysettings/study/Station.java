package io.github.relaysettings.study;

import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Verdict;
import java.util.Collections;
import java.util.List;

/**
 * What a study keeps of one element with devices. A relay's whole working takes some 7 kB, and in a large network holding them
 * all costs the garbage collector more than working one again when it is read. So only its input and its outcome are kept.
 *
 * @param node the node that the element feeds
 * @param input what lies beyond it, never changed
 * @param verdict the worst of its checks
 * @param devices the one furthest from the source first
 */
record Station(Node node, Beyond input, Verdict verdict, List<Placed> devices, List<StudySettings.Pair> pairs) {
    static Station of(Node node, Beyond input, Findings findings) {
        Verdict worst = Verdict.PASSED;
        for (Calculation part : findings.parts) {
            worst = Collections.max(List.of(worst, part.verdict()));
        }
        return new Station(node, input, worst, List.copyOf(findings.devices), List.copyOf(findings.pairs));
    }

    /** The whole working, done again. */
    Findings findings(Terms terms) {
        var findings = new Findings();
        new Feed(terms, findings).through(node, input.copy());
        return findings;
    }

    /** Whether no device lies beyond it. */
    boolean isLast() {
        return input.guards.isEmpty();
    }
}
