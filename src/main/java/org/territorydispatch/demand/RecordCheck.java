package org.territorydispatch.demand;

import java.util.List;
import org.territorydispatch.platform.Warning;

/** Looks at the record after an upload that named drivers, inside its transaction, and adds to the upload's warnings. */
public interface RecordCheck {
    List<Warning> warnings(String depotId);
}
