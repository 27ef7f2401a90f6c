import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * Gives each heading of the manual the anchor that GitHub gives it, such as {@code #read-the-verdicts}. Doxia spells
 * its own differently, and a link must work both in the repository and on the site.
 */
final class HeadingAnchors {
    private static final Pattern HEADING = Pattern.compile("<h[1-6]>(.*?)</h[1-6]>");
    private static final Pattern CHARACTER = Pattern.compile("&#x(\\p{XDigit}+);");

    private HeadingAnchors() {}

    public static void main(String[] arguments) throws IOException {
        try (DirectoryStream<Path> pages = Files.newDirectoryStream(Path.of(arguments[0]), "*.html")) {
            for (Path page : pages) {
                Files.writeString(page, withAnchors(Files.readString(page)));
            }
        }
    }

    private static String withAnchors(String html) {
        var seen = new HashMap<String, Integer>();
        return HEADING.matcher(html).replaceAll(heading -> {
            String slug = slug(heading.group(1));
            int repeats = seen.merge(slug, 1, Integer::sum) - 1;
            String anchor = "<a id=\"" + slug + (repeats == 0 ? "" : "-" + repeats) + "\"></a>";
            return html.contains(anchor) ? "$0" : anchor + "$0";
        });
    }

    private static String slug(String heading) {
        return CHARACTER
                .matcher(heading)
                .replaceAll(entity -> Character.toString(Integer.parseInt(entity.group(1), 16)))
                .replaceAll("<[^>]*>|&#?\\w+;|[^\\p{L}\\p{Nd}_ -]", "")
                .toLowerCase(Locale.ROOT)
                .replace(' ', '-');
    }
}
