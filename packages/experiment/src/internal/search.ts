/** The search as a job. Not public. */
export { CodeSearch } from "../search/code-search";
