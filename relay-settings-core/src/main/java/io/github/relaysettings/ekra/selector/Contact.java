package io.github.relaysettings.ekra.selector;

/** The point of a restraining box that a characteristic reaches first as it widens, and the width at which it does. */
record Contact(Sample sample, int plane, Point point, boolean onRight, double width) {}
