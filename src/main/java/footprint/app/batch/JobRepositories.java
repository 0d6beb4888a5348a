package footprint.app.batch;

import static java.util.Objects.requireNonNull;

import footprint.app.store.Store;
import java.io.ObjectInputFilter;
import org.springframework.batch.core.repository.JobRepository;
import org.springframework.batch.core.repository.dao.DefaultExecutionContextSerializer;
import org.springframework.batch.core.repository.support.JdbcJobRepositoryFactoryBean;
import org.springframework.jdbc.support.JdbcTransactionManager;

/** Opens Spring Batch's job repository in a store. */
public final class JobRepositories {
    /** All that an execution context may hold, since other machines write them too. */
    private static final String PLAIN_VALUES =
            "java.util.HashMap;java.util.Map$Entry;java.lang.String;java.lang.Number;java.lang.Integer;java.lang.Long;java.lang.Boolean;!*";

    private JobRepositories() {}

    public static JobRepository in(Store store) throws Exception {
        var contexts = new DefaultExecutionContextSerializer();
        contexts.setObjectInputFilter(ObjectInputFilter.Config.createFilter(PLAIN_VALUES));
        var factory = new JdbcJobRepositoryFactoryBean();
        factory.setDataSource(store.dataSource());
        factory.setTransactionManager(new JdbcTransactionManager(store.dataSource()));
        factory.setSerializer(contexts);
        factory.setIsolationLevelForCreate("ISOLATION_READ_COMMITTED");
        factory.afterPropertiesSet();
        return requireNonNull(factory.getObject());
    }
}
