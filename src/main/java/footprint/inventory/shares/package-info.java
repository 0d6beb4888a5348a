/** Works out shares: of co-products by allocation, and of sampled suppliers by stratum. */
@NullMarked
package footprint.inventory.shares;

import org.jspecify.annotations.NullMarked;
