package io.github.relaysettings.study;

import io.github.relaysettings.network.common.Node;
import io.github.relaysettings.result.Calculation;
import io.github.relaysettings.result.Verdict;
import java.util.Collections;
import java.util.List;

/**
 * What a study keeps of one element with devices. A relay's whole working takes some 7 kB, and in a large network holding them
 * all costs the garbage collector more than working one again when it is read. So only its outcome is kept.
 *
 * @param node the node that the element feeds
 * @param verdict the worst of its checks
 * @param devices the one furthest from the source first
 * @param zone the main zone of the device nearest the source
 * @param isLast whether no device lies beyond it
 */
record Station(Node node, Verdict verdict, List<Placed> devices, Zone zone, boolean isLast) {
    static Station of(Node node, Findings findings, Zone zone, boolean isLast) {
        Verdict worst = Verdict.PASSED;
        for (Calculation part : findings.parts) {
            worst = Collections.max(List.of(worst, part.verdict()));
        }
        return new Station(node, worst, List.copyOf(findings.devices), zone, isLast);
    }

    /** What the supplying bus sees of it, if it has a device at the supply end. */
    Beyond seenFromAbove() {
        return Beyond.guardedBy(devices.get(devices.size() - 1), zone);
    }
}
