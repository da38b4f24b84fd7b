package org.hyperstat.app.demo;

import org.hyperstat.app.platform.server.Server;
import org.hyperstat.app.platform.server.StartException;
import org.hyperstat.db.Installation;
import org.springframework.beans.factory.ObjectProvider;
import org.springframework.beans.factory.SmartInitializingSingleton;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/**
 * Makes the sample course at the demo's first start, before any request is taken. It also keeps the demo's public
 * passwords and real data out of each other's folders.
 */
@Component
public final class Demo implements SmartInitializingSingleton {
    public static final String PASSWORD = "hyperstat-demo";
    public static final String INSTRUCTOR = "instructor";
    public static final String TUTOR = "tutor";
    public static final String STUDENT = "student";
    public static final String ADMINISTRATOR = "admin";

    private final boolean wanted;
    private final Installation installation;
    private final SamplePeople people;
    private final ObjectProvider<SampleData> shares;
    private final TransactionTemplate transaction;

    Demo(
            @Value("${" + Server.DEMO + ":false}") boolean wanted,
            Installation installation,
            SamplePeople people,
            ObjectProvider<SampleData> shares,
            TransactionTemplate transaction) {
        this.wanted = wanted;
        this.installation = installation;
        this.people = people;
        this.shares = shares;
        this.transaction = transaction;
    }

    @Override
    public void afterSingletonsInstantiated() {
        boolean made = installation.find(Installation.Setting.SAMPLE_COURSE).isPresent();
        if (made && !wanted) {
            throw new StartException(
                    "this database holds the demo, whose passwords are public; choose another, as with --data");
        }
        if (wanted && !made) {
            if (people.anyoneExists()) {
                throw new StartException(
                        "this data folder holds a real installation; give the demo a folder of its own with --data");
            }
            transaction.executeWithoutResult(status -> make());
        }
    }

    private void make() {
        SampleCourse sample = people.makeCourse();
        shares.orderedStream().forEach(share -> share.addTo(sample));
        installation.setOnce(
                Installation.Setting.SAMPLE_COURSE,
                Long.toString(sample.course().id()));
    }
}
