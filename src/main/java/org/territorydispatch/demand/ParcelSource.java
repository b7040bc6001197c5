package org.territorydispatch.demand;

import java.util.function.Consumer;

/** The rows of an upload. It refuses a faulty one by throwing, at the latest after the last row. */
interface ParcelSource {
    void forEach(Consumer<Parcel> sink);
}
