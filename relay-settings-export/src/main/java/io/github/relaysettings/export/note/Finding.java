package io.github.relaysettings.export.note;

import io.github.relaysettings.result.Check;

/** A check with the section that it belongs to. */
public record Finding(Section section, Check check) {}
