package footprint.output.questionnaire;

import java.io.BufferedOutputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.apache.commons.text.StringEscapeUtils;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** A questionnaire workbook. It is laid out once, and each site's copy differs only in the site's id. */
final class Form {
    static final String SITE = "{{site}}";

    private final Map<String, byte[]> parts;

    private Form(Map<String, byte[]> parts) {
        this.parts = parts;
    }

    static Form of(FormLayout layout) throws IOException {
        var parts = new LinkedHashMap<String, byte[]>();
        var bytes = new ByteArrayOutputStream();
        try (var workbook = new XSSFWorkbook()) {
            workbook.getProperties().getCoreProperties().setCreator("Footprint");
            layout.fill(workbook.createSheet("questionnaire"));
            workbook.write(bytes);
        }
        try (var zip = new ZipInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
            for (var entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), zip.readAllBytes());
            }
        }
        return new Form(parts);
    }

    void write(Path file, String site) throws IOException {
        try (var zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (var part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(
                        part.getKey().endsWith("sharedStrings.xml")
                                ? new String(part.getValue(), StandardCharsets.UTF_8)
                                        .replace(SITE, StringEscapeUtils.escapeXml10(site))
                                        .getBytes(StandardCharsets.UTF_8)
                                : part.getValue());
            }
        }
    }
}
