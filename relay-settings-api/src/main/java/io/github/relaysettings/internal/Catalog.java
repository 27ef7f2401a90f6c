package io.github.relaysettings.internal;

import io.github.relaysettings.formula.Symbol;
import io.github.relaysettings.text.Message;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Properties;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A pair of UTF-8 bundles, {@code name_en.properties} and {@code name_ru.properties}, with the same keys.
 *
 * <p>An entry is a message, {@code key=text with {0}}, or a symbol with its name, {@code key=I_d1 | Start pickup}.
 */
public final class Catalog {
    private static final String SEPARATOR = " | ";

    private final String id;
    private final Map<String, Message> messages = new HashMap<>();
    private final Map<String, String> ids = new HashMap<>();
    private final Map<String, Symbol> symbols = new HashMap<>();

    /** Opens a resource. The owner supplies it because a module's resources are closed to other modules. */
    @FunctionalInterface
    public interface Opener {
        @Nullable
        InputStream open(String file) throws IOException;
    }

    /** Reads the bundles; keys that they lack are taken from the parents, the last one first. */
    public Catalog(String id, String name, Opener opener, Catalog... parents) {
        this.id = id;
        for (Catalog parent : parents) {
            messages.putAll(parent.messages);
            symbols.putAll(parent.symbols);
        }
        var english = read(opener, name + "_en.properties");
        var russian = read(opener, name + "_ru.properties");
        var keys = new TreeSet<>(english.stringPropertyNames());
        keys.addAll(russian.stringPropertyNames());
        for (String key : keys) {
            String en = english.getProperty(key);
            String ru = russian.getProperty(key);
            if (en == null || ru == null || en.contains(SEPARATOR) != ru.contains(SEPARATOR)) {
                throw new IllegalStateException("The bundles of " + name + " disagree on " + key);
            }
            // Callers pass literals, which then match by identity.
            add(key.intern(), en, ru);
        }
        messages.keySet().forEach(key -> ids.put(key, id + "." + key));
    }

    /** The prefix of the ids of everything that this catalog names. */
    public String id() {
        return id;
    }

    /** The id of what the key names, under this catalog's own prefix even if a parent has the text. */
    public String id(String key) {
        String known = ids.get(key);
        return known != null ? known : id + "." + key;
    }

    /** The message, or the name of the symbol. */
    public Message message(String key) {
        return found(messages.get(key), key);
    }

    public Message message(String key, Object... arguments) {
        return message(key).with(arguments);
    }

    public Symbol symbol(String key) {
        return found(symbols.get(key), key);
    }

    private void add(String key, String english, String russian) {
        int en = english.indexOf(SEPARATOR);
        int ru = russian.indexOf(SEPARATOR);
        if (en < 0) {
            messages.put(key, Message.of(id + "." + key, english, russian));
            symbols.remove(key);
            return;
        }
        var name = Message.of(
                id + "." + key, english.substring(en + SEPARATOR.length()), russian.substring(ru + SEPARATOR.length()));
        messages.put(key, name);
        symbols.put(key, Symbol.of(english.substring(0, en), russian.substring(0, ru), name));
    }

    private <T> T found(@Nullable T entry, String key) {
        if (entry == null) {
            throw new IllegalStateException("No entry " + key + " in the bundles of " + id);
        }
        return entry;
    }

    private static Properties read(Opener opener, String file) {
        try (InputStream in = opener.open(file)) {
            if (in == null) {
                throw new IllegalStateException("No bundle " + file);
            }
            var properties = new Properties();
            properties.load(new InputStreamReader(in, StandardCharsets.UTF_8));
            return properties;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
