/** The calculators. Start from a door class, such as {@link io.github.relaysettings.mir.Mir}. */
module io.github.relaysettings.core {
    requires transitive io.github.relaysettings.api;
    requires commons.math3;
    requires org.slf4j;
    requires static org.jspecify;

    exports io.github.relaysettings.bmrz;
    exports io.github.relaysettings.calculator;
    exports io.github.relaysettings.ekra;
    exports io.github.relaysettings.ekra.carrier;
    exports io.github.relaysettings.ekra.reclose;
    exports io.github.relaysettings.ekra.selector;
    exports io.github.relaysettings.fault;
    exports io.github.relaysettings.grading;
    exports io.github.relaysettings.mir;
    exports io.github.relaysettings.mir.auxiliary;
    exports io.github.relaysettings.mir.earthfault;
    exports io.github.relaysettings.mir.feeder;
    exports io.github.relaysettings.mir.generator;
    exports io.github.relaysettings.mir.stage;
    exports io.github.relaysettings.mir.transformer;
    exports io.github.relaysettings.mr801;
    exports io.github.relaysettings.network;
    exports io.github.relaysettings.study;
}
