package footprint.app.watch;

import com.sun.net.httpserver.HttpServer;
import footprint.app.settings.WatchSettings;
import footprint.basics.problem.Failure;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Serves the latest run's metrics, and counts of the runs since it started, if the job gives a port. */
public final class MetricsEndpoint implements AutoCloseable {
    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private @Nullable HttpServer server;

    private MetricsEndpoint() {}

    public static MetricsEndpoint start(WatchSettings settings, Path published) {
        var endpoint = new MetricsEndpoint();
        if (settings.metricsPort().isPresent()) {
            var address = new InetSocketAddress(
                    settings.metricsAddress(), settings.metricsPort().getAsInt());
            try {
                endpoint.serve(HttpServer.create(address, 0), published.resolve("metrics.prom"));
            } catch (IOException e) {
                throw new Failure(
                        "The metrics cannot be served at %s (%s). Choose another metrics-port."
                                .formatted(address, e.getMessage()),
                        e);
            }
        }
        return endpoint;
    }

    private void serve(HttpServer created, Path file) {
        server = created;
        created.createContext("/metrics", exchange -> {
            try (exchange) {
                byte[] body = ((Files.exists(file) ? Files.readString(file) : "") + registry.scrape())
                        .getBytes(StandardCharsets.UTF_8);
                exchange.getResponseHeaders().set("Content-Type", "text/plain; version=0.0.4; charset=utf-8");
                exchange.sendResponseHeaders(200, body.length == 0 ? -1 : body.length);
                exchange.getResponseBody().write(body);
            }
        });
        created.start();
    }

    /** A sentence that says where, or "". */
    public String address() {
        return server == null
                ? ""
                : " Metrics are at http://%s:%d/metrics."
                        .formatted(
                                server.getAddress().getHostString(),
                                server.getAddress().getPort());
    }

    public void count(boolean published) {
        registry.counter("footprint.runs", "outcome", published ? "published" : "failed")
                .increment();
    }

    @Override
    public void close() {
        if (server != null) {
            server.stop(0);
        }
    }
}
