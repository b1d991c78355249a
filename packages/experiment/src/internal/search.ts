/** The searches as jobs. Not public. */
export { type Batch, RecordSearch, type SearchState } from "../search/records";
export { codeSearch } from "../search/search-codes";
