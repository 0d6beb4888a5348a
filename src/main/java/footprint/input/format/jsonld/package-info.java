/** Reads openLCA's JSON-LD, in both of its schemas. */
@NullMarked
package footprint.input.format.jsonld;

import org.jspecify.annotations.NullMarked;
