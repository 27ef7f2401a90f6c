package io.github.relaysettings.export.note;

import io.github.relaysettings.result.Check;

/** A check with the section that it belongs to. */
public record Finding(Section section, Check check) {
    /** What the check was made for. */
    public String equipment() {
        return check.subject().isEmpty() ? section.equipment() : check.subject();
    }
}
