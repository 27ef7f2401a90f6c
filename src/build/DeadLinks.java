import java.io.IOException;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Fails if a page in the given folder links to a file or anchor that is not there. It follows no outside link. */
final class DeadLinks {
    private static final Pattern LINK = Pattern.compile("<\\w+\\s(?:[^<>]*?\\s)?(?:href|src)=\"([^\"]*)\"");
    private static final Pattern ANCHOR = Pattern.compile("<\\w+\\s(?:[^<>]*?\\s)?id=\"([^\"]*)\"");
    private static final Pattern OUTSIDE = Pattern.compile("^(\\p{Alpha}[\\p{Alnum}+.-]*:|//)");

    private final Path site;
    private final Map<Path, Set<String>> anchors = new HashMap<>();

    private DeadLinks(Path site) {
        this.site = site;
    }

    public static void main(String[] arguments) throws IOException {
        var links = new DeadLinks(Path.of(arguments[0]).toAbsolutePath().normalize());
        Set<String> dead = links.find();
        dead.forEach(link -> System.out.println("[ERROR] Dead link: " + link));
        System.out.println(links.anchors.size() + " pages, " + dead.size() + " dead links");
        System.exit(dead.isEmpty() ? 0 : 1);
    }

    private Set<String> find() throws IOException {
        List<Path> pages;
        try (Stream<Path> files = Files.walk(site)) {
            pages = files.filter(file -> file.toString().endsWith(".html")).toList();
        }
        for (Path page : pages) {
            anchors.put(page, matches(ANCHOR, page));
        }
        var dead = new TreeSet<String>();
        for (Path page : pages) {
            for (String link : matches(LINK, page)) {
                if (!OUTSIDE.matcher(link).find() && !leadsSomewhere(page, link)) {
                    dead.add(site.relativize(page) + " -> " + link);
                }
            }
        }
        return dead;
    }

    private boolean leadsSomewhere(Path page, String link) {
        String[] parts = link.split("#", 2);
        String file = decoded(parts[0].replaceFirst("\\?.*", ""));
        Path target = file.isEmpty() ? page : page.resolveSibling(file).normalize();
        if (Files.isDirectory(target)) {
            target = target.resolve("index.html");
        }
        if (!target.startsWith(site) || !Files.exists(target)) {
            return false;
        }
        return parts.length == 1
                || parts[1].isEmpty()
                // The contents list that JDK 17 writes on this page names anchors that it never makes.
                || (file.isEmpty() && page.endsWith("constant-values.html"))
                || anchors.getOrDefault(target, Set.of()).contains(decoded(parts[1]));
    }

    private static String decoded(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8);
    }

    private static Set<String> matches(Pattern attribute, Path page) throws IOException {
        return attribute
                .matcher(Files.readString(page))
                .results()
                .map(match -> unescaped(match.group(1)))
                .collect(Collectors.toSet());
    }

    private static String unescaped(String html) {
        return Pattern.compile("&#x(\\p{XDigit}+);")
                .matcher(html)
                .replaceAll(entity -> Character.toString(Integer.parseInt(entity.group(1), 16)))
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&amp;", "&");
    }
}
