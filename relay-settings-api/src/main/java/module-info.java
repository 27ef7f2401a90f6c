/** Quantities, equipment, formulas and the vocabulary of results. It needs nothing else at run time. */
@SuppressWarnings("module") // The friends of the internal packages are compiled after this module.
module io.github.relaysettings.api {
    requires static org.immutables.value.annotations;
    requires static org.jspecify;

    exports io.github.relaysettings;
    exports io.github.relaysettings.curve;
    exports io.github.relaysettings.equipment;
    exports io.github.relaysettings.formula;
    exports io.github.relaysettings.quantity;
    exports io.github.relaysettings.result;
    exports io.github.relaysettings.text;
    exports io.github.relaysettings.internal to
            io.github.relaysettings.core,
            io.github.relaysettings.export;
    exports io.github.relaysettings.internal.print to
            io.github.relaysettings.core,
            io.github.relaysettings.export;
}
