package org.territorydispatch.tables;

/**
 * What a look through a workbook's parts shows about how it must be read.
 *
 * @param hasStyles whether it has number formats, without which a date is a bare number
 * @param recalculates whether it asks to be calculated on opening, as scripts' workbooks do
 * @param needsRewriting whether it is Strict Open XML or has dates as text, which the library cannot read
 */
record WorkbookTraits(boolean hasStyles, boolean recalculates, boolean needsRewriting) {}
