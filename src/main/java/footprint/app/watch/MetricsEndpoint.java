package footprint.app.watch;

import com.sun.net.httpserver.HttpServer;
import footprint.app.settings.WatchSettings;
import footprint.basics.problem.Failure;
import io.micrometer.core.instrument.Counter;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves the latest run's metrics, and counts of the runs since it started, if the job gives a port. */
public final class MetricsEndpoint implements AutoCloseable {
    private static final String LAST_SUCCESS = """
        # HELP footprint_last_success_timestamp_seconds When the latest run finished, in seconds since 1970
        # TYPE footprint_last_success_timestamp_seconds gauge
        footprint_last_success_timestamp_seconds %s
        """;

    private final PrometheusMeterRegistry registry = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    private volatile String latest = "";
    private @Nullable HttpServer server;

    private MetricsEndpoint() {}

    public static MetricsEndpoint start(WatchSettings settings, Optional<Instant> lastSuccess) {
        var endpoint = new MetricsEndpoint();
        Stream.of(true, false).forEach(endpoint::runs);
        // An alert on the age of the last success must hold across a restart too.
        lastSuccess.ifPresent(time -> endpoint.latest = LAST_SUCCESS.formatted(time.getEpochSecond()));
        if (settings.metricsPort().isPresent()) {
            var address = new InetSocketAddress(
                    settings.metricsAddress(), settings.metricsPort().getAsInt());
            try {
                endpoint.serve(HttpServer.create(address, 0));
            } catch (IOException e) {
                throw new Failure(
                        "The metrics cannot be served at %s (%s). Choose another metrics-port."
                                .formatted(address, e.getMessage()),
                        e);
            }
        }
        return endpoint;
    }

    private void serve(HttpServer created) {
        server = created;
        created.createContext("/metrics", exchange -> {
            try (exchange) {
                byte[] body = (latest + registry.scrape()).getBytes(StandardCharsets.UTF_8);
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

    public void succeeded(String metrics) {
        latest = metrics;
        runs(true).increment();
    }

    public void failed() {
        runs(false).increment();
    }

    private Counter runs(boolean published) {
        return Counter.builder("footprint.runs")
                .description("Runs since the watch started")
                .tag("outcome", published ? "published" : "failed")
                .register(registry);
    }

    @Override
    public void close() {
        if (server != null) {
            server.stop(0);
        }
    }
}
