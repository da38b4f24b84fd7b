package org.hyperstat.drill;

import com.zaxxer.hikari.HikariDataSource;
import javax.sql.DataSource;
import org.hyperstat.app.authoring.assignments.AssignmentPlans;
import org.hyperstat.app.authoring.assignments.ProblemIssuer;
import org.hyperstat.app.authoring.assignments.TaskSources;
import org.hyperstat.app.identity.access.InstallationSecret;
import org.hyperstat.db.Database;
import org.springframework.context.annotation.AnnotationConfigApplicationContext;
import org.springframework.jdbc.core.JdbcTemplate;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DataSourceTransactionManager;
import org.springframework.transaction.support.TransactionTemplate;

/** The drill's own way into the database, before the server starts and after it has ended. */
final class Records implements AutoCloseable {
    private final HikariDataSource pool = new HikariDataSource();
    private final AnnotationConfigApplicationContext beans = new AnnotationConfigApplicationContext();

    Records(Database database) {
        pool.setDataSource(database.connections());
        pool.setMaximumPoolSize(Runtime.getRuntime().availableProcessors() + 1);
        beans.registerBean(DataSource.class, () -> pool);
        beans.registerBean(JdbcTemplate.class, () -> new JdbcTemplate(pool));
        beans.registerBean(JdbcClient.class, () -> JdbcClient.create(pool));
        beans.registerBean(
                TransactionTemplate.class, () -> new TransactionTemplate(new DataSourceTransactionManager(pool)));
        beans.scan("org.hyperstat.db");
        beans.register(InstallationSecret.class, TaskSources.class, ProblemIssuer.class, AssignmentPlans.class);
        beans.refresh();
    }

    <T> T get(Class<T> type) {
        return beans.getBean(type);
    }

    @Override
    public void close() {
        beans.close();
        pool.close();
    }
}
