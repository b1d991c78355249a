/**
 * Error-rate simulations and the search for good codes.
 * @module @mc/experiment
 */
export { type PlotOptions, plotErrorRates } from "./plot";
export { type RunOptions, searchCodes, simulate } from "./run";
export type { SearchLine, SearchSettings } from "./search/code-search";
export { type ChannelName, noisyChannel, type Received } from "./simulation/channels";
export type { Interval } from "./simulation/intervals";
export type { SimulationPoint, SimulationSettings } from "./simulation/simulation";
