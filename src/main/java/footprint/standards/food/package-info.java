/** The International EPD System's draft rules for food and beverage products (PCR 1.0.0, 2024). */
@NullMarked
package footprint.standards.food;

import org.jspecify.annotations.NullMarked;
