package io.github.relaysettings.mir.earthfault;

/** The characteristic of the directional element. Type 2, for solidly earthed networks, is outside the methodology. */
public enum DirectionalCharacteristic {
    /** Set by one angle: for a network whose neutral earthing never changes. */
    TYPE_1,
    /** Set by a lower and an upper limit: for a network whose neutral earthing can change. */
    TYPE_3
}
