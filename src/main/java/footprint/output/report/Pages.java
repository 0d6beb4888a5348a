package footprint.output.report;

import static java.util.Objects.requireNonNull;

import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Fills the templates, which escape every text, and copies the files that they load. */
final class Pages {
    private static final List<String> OWN_FILES =
            List.of("style.css", "common.js", "index.js", "charts.js", "product.js", "whatif.js");
    private static final String ECHARTS = "/META-INF/resources/webjars/echarts/5.3.1/dist/echarts.min.js";
    private static final Configuration TEMPLATES = new Configuration(Configuration.VERSION_2_3_34);

    static {
        TEMPLATES.setClassForTemplateLoading(Pages.class, "/report");
        TEMPLATES.setDefaultEncoding("UTF-8");
        TEMPLATES.setLocale(Locale.ENGLISH);
        TEMPLATES.setLocalizedLookup(false);
        TEMPLATES.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    }

    private Pages() {}

    /** The model is a map or a public record, since FreeMarker can read no other class. */
    static String fill(String template, Object model) throws IOException {
        try (var out = new StringWriter()) {
            TEMPLATES.getTemplate(template + ".ftlh").process(model, out);
            return out.toString();
        } catch (TemplateException e) {
            throw new IllegalStateException(e);
        }
    }

    static void copyAssets(Path folder) throws IOException {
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
