package org.hyperstat.app.testing;

import java.util.List;

/** A feature's routes and who may reach them. Make it a {@code @Component} among the feature's tests. */
public interface FeatureRoutes {
    List<Route> routes();
}
