/** Calculation notes, setting cards and plots as files. It sees results only through the api module. */
module io.github.relaysettings.export {
    requires transitive io.github.relaysettings.api;
    requires com.fasterxml.jackson.core;
    requires java.desktop;
    requires org.apache.commons.compress;
    requires org.apache.poi.ooxml;
    requires static org.jspecify;

    exports io.github.relaysettings.export;
}
