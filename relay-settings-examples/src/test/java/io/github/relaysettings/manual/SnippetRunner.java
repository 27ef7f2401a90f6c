package io.github.relaysettings.manual;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import jdk.jshell.Diag;
import jdk.jshell.EvalException;
import jdk.jshell.JShell;
import jdk.jshell.Snippet;
import jdk.jshell.SnippetEvent;

/**
 * Runs the Java of the given pages, and leaves a {@code .out} or an {@code .err} file for each block in the working
 * folder. It has a JVM of its own so that this folder, where snippets write too, can be a temporary one.
 */
final class SnippetRunner {
    private static final String CLASS_PATH = System.getProperty("java.class.path");
    private static final Pattern WHOLE_CLASS = Pattern.compile("^public (?:final )?class (\\w+)", Pattern.MULTILINE);

    private final JShell shell;
    private final Deque<Snippet> typed = new ArrayDeque<>();

    private SnippetRunner(JShell shell) {
        this.shell = shell;
    }

    /** The arguments are the start-up file, then the pages. */
    public static void main(String[] args) throws IOException {
        try (JShell shell = JShell.builder().executionEngine("local").build()) {
            shell.addToClasspath(CLASS_PATH);
            new SnippetRunner(shell).type(Files.readString(Path.of(args[0])));
            for (int i = 1; i < args.length; i++) {
                new SnippetRunner(shell).run(new Page(Path.of(args[i])));
            }
        }
    }

    private void run(Page page) throws IOException {
        for (Page.Example example : page.examples()) {
            String name = page.nameOf(example);
            try (var printed = new PrintStream(name + ".out", StandardCharsets.UTF_8)) {
                System.setOut(printed);
                run(example.code(), Path.of(name));
            } catch (ReflectiveOperationException | IllegalStateException e) {
                Files.writeString(Path.of(name + ".err"), String.valueOf(e.getCause() == null ? e : e.getCause()));
            }
        }
        // No page may lean on another's variables, and a new shell for each would take most of the time.
        typed.forEach(shell::drop);
    }

    private void run(String code, Path folder) throws IOException, ReflectiveOperationException {
        Matcher wholeClass = WHOLE_CLASS.matcher(code);
        if (code.startsWith("module ")) {
            compile(folder, "module-info", code, "--module-path");
        } else if (wholeClass.find()) {
            compile(folder, wholeClass.group(1), code, "--class-path");
            try (var loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
                loader.loadClass(wholeClass.group(1))
                        .getMethod("main", String[].class)
                        .invoke(null, (Object) new String[0]);
            }
        } else {
            type(code);
        }
    }

    private static void compile(Path folder, String name, String code, String pathOption) throws IOException {
        Path source = Files.writeString(Files.createDirectory(folder).resolve(name + ".java"), code);
        var messages = new ByteArrayOutputStream();
        if (ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                messages,
                                messages,
                                "-proc:none",
                                "-encoding",
                                "UTF-8",
                                pathOption,
                                CLASS_PATH,
                                source.toString())
                != 0) {
            throw new IllegalStateException(messages.toString(StandardCharsets.UTF_8));
        }
    }

    /** Line by line, as at the prompt: a chain that is broken before its dot ends early there, and must here. */
    private void type(String script) {
        String pending = "";
        for (String line : script.lines().toList()) {
            pending += line + "\n";
            var next = shell.sourceCodeAnalysis().analyzeCompletion(pending);
            while (next.completeness().isComplete()) {
                evaluate(next.source());
                pending = next.remaining();
                next = shell.sourceCodeAnalysis().analyzeCompletion(pending);
            }
        }
        if (!pending.replaceAll("//.*", "").isBlank()) {
            throw new IllegalStateException("JShell cannot finish: " + pending);
        }
    }

    private void evaluate(String source) {
        SnippetEvent event = shell.eval(source).get(0);
        if (event.snippet().kind().isPersistent()) {
            typed.push(event.snippet());
        }
        if (event.status() != Snippet.Status.VALID) {
            throw new IllegalStateException(source + "\n" + event.status()
                    + shell.diagnostics(event.snippet())
                            .filter(Diag::isError)
                            .map(error -> error.getMessage(Locale.ROOT))
                            .toList());
        }
        if (event.exception() != null) {
            String type = event.exception() instanceof EvalException thrown ? thrown.getExceptionClassName() : "";
            throw new IllegalStateException(
                    source + "\nthrows " + type + ": " + event.exception().getMessage());
        }
    }
}
