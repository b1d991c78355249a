/** What the command shares with this package. Not public: it may change in any release. */
export { CodeSearch } from "./search/code-search";
export { CHANNELS } from "./simulation/channels";
export { Simulation } from "./simulation/simulation";
