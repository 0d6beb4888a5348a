package footprint.output.page;

import static java.util.Objects.requireNonNull;

import freemarker.template.Configuration;
import freemarker.template.SimpleScalar;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;

/** Fills the templates, which escape every text, and copies the files that they load. */
public final class Pages {
    private static final List<String> OWN_FILES = List.of(
            "style.css",
            "document.css",
            "overview.js",
            "tree.js",
            "common.js",
            "index.js",
            "charts.js",
            "product.js",
            "whatif.js");
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final Configuration TEMPLATES = new Configuration(Configuration.VERSION_2_3_34);

    static {
        TEMPLATES.setClassForTemplateLoading(Pages.class, "/report");
        TEMPLATES.setDefaultEncoding("UTF-8");
        TEMPLATES.setLocale(Locale.ENGLISH);
        TEMPLATES.setLocalizedLookup(false);
        TEMPLATES.setSharedVariable("styleSheet", new SimpleScalar(styleSheet()));
        TEMPLATES.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    }

    private Pages() {}

    /** For the pages that must keep their look when they are mailed alone. The colours are written out, since the PDF library knows no variables. */
    private static String styleSheet() {
        String css = Uncheck.apply(IOUtils::resourceToString, "/report/document.css", StandardCharsets.UTF_8);
        Map<String, String> colours = Pattern.compile("(--\\w+): (#\\w+);")
                .matcher(css)
                .results()
                .collect(Collectors.toMap(found -> found.group(1), found -> found.group(2)));
        return Pattern.compile("var\\((--\\w+)\\)")
                .matcher(css)
                .replaceAll(found -> requireNonNull(colours.get(found.group(1))));
    }

    /** The model is a map or a public record, since FreeMarker can read no other class. */
    public static String fill(String template, Object model) throws IOException {
        try (var out = new StringWriter()) {
            TEMPLATES.getTemplate(template + ".ftlh").process(model, out);
            return out.toString();
        } catch (TemplateException e) {
            throw new IllegalStateException(e);
        }
    }

    public static void copyAssets(Path folder) throws IOException {
        for (String resource : Stream.concat(OWN_FILES.stream().map(name -> "/report/" + name), Stream.of(ECHARTS))
                .toList()) {
            try (InputStream in = requireNonNull(Pages.class.getResourceAsStream(resource), resource)) {
                Files.copy(
                        in,
                        folder.resolve(resource.substring(resource.lastIndexOf('/') + 1)),
                        StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }
}
