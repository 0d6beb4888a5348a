package footprint.app.cluster;

import footprint.app.settings.ClusterSettings;
import footprint.app.store.Store;
import footprint.basics.problem.Failure;
import jakarta.jms.Connection;
import jakarta.jms.JMSException;
import jakarta.jms.MapMessage;
import jakarta.jms.Message;
import jakarta.jms.MessageConsumer;
import jakarta.jms.Queue;
import jakarta.jms.Session;
import java.util.function.Consumer;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;
import org.jspecify.annotations.Nullable;
import org.springframework.batch.integration.partition.StepExecutionRequest;

/** The queue of partitions in ActiveMQ Artemis. A request is a name and a number; no object is ever deserialised. */
public final class Broker implements AutoCloseable {
    private static final long POLL_MILLIS = 500;
    private static final String PING = "ping";
    private final ActiveMQConnectionFactory factory;
    private final Connection connection;
    private final Session session;
    private final Queue queue;
    private final String store;
    private @Nullable MessageConsumer consumer;

    /** A request, and how often it has been delivered: more than once if a worker has died on it. */
    record Delivery(StepExecutionRequest request, int count) {
        boolean isPing() {
            return request.getStepName().equals(PING);
        }
    }

    private Broker(
            ActiveMQConnectionFactory factory, Connection connection, Session session, Queue queue, String store) {
        this.store = store;
        this.factory = factory;
        this.connection = connection;
        this.session = session;
        this.queue = queue;
    }

    /** Each store has a queue of its own, so that several can share a broker. */
    public static Broker connect(ClusterSettings settings, Store of) {
        String store = new Heartbeat(of.dataSource()).store();
        String url = settings.broker();
        var factory = new ActiveMQConnectionFactory(url);
        // With no prefetching, a busy worker keeps nothing from an idle one.
        factory.setConsumerWindowSize(0);
        try {
            Connection connection = factory.createConnection(
                    System.getenv("FOOTPRINT_BROKER_USER"), System.getenv("FOOTPRINT_BROKER_PASSWORD"));
            Session session = connection.createSession(Session.SESSION_TRANSACTED);
            Queue queue = session.createQueue("footprint." + settings.database());
            connection.start();
            return new Broker(factory, connection, session, queue, store);
        } catch (JMSException e) {
            factory.close();
            throw new Failure(
                    "The broker at %s cannot be reached, or refuses FOOTPRINT_BROKER_USER and FOOTPRINT_BROKER_PASSWORD."
                            .formatted(url),
                    e);
        }
    }

    /** Asks for a sign of life, which any worker gives that takes it. */
    void ping() {
        send(new StepExecutionRequest(PING, 0));
    }

    /** Any thread may call it. Within {@link #take} it puts a request back, in a way that does not count as a worker's death. */
    synchronized void send(StepExecutionRequest request) {
        try (var producer = session.createProducer(queue)) {
            MapMessage message = session.createMapMessage();
            message.setString("step", request.getStepName());
            message.setLong("execution", request.getStepExecutionId());
            message.setStringProperty("store", store);
            producer.send(message);
            session.commit();
        } catch (JMSException e) {
            throw lost(e);
        }
    }

    /**
     * Handles the next request, if one comes soon. It leaves the queue only once it has been handled. A message that is no
     * request is dropped.
     */
    void take(Consumer<Delivery> handler) {
        try {
            if (consumer == null) {
                consumer = session.createConsumer(queue, "store = '%s' OR store IS NULL".formatted(store));
            }
            Message message = consumer.receive(POLL_MILLIS);
            if (message instanceof MapMessage map
                    && map.getObject("step") instanceof String step
                    && map.getObject("execution") instanceof Long execution) {
                handler.accept(new Delivery(
                        new StepExecutionRequest(step, execution), map.getIntProperty("JMSXDeliveryCount")));
            }
            if (message != null) {
                session.commit();
            }
        } catch (JMSException e) {
            throw lost(e);
        }
    }

    private static Failure lost(JMSException cause) {
        return new Failure("The connection to the broker was lost, or it refuses this user the queue.", cause);
    }

    @Override
    public void close() {
        try (factory) {
            connection.close();
        } catch (JMSException e) {
            throw lost(e);
        }
    }
}
