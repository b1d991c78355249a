/** What the other @mc packages share with this one. Not public: it may change in any release. */
export { BoundedDecoder } from "./decoding/bounded";
export { DISTANCE_BUDGET } from "./decoding/choose";
export { CheckedDecoder, errorCount } from "./decoding/decoder";
export { OrderedStatisticsDecoder } from "./decoding/ordered-statistics";
export { finiteRatios } from "./decoding/ratios";
export { AdvisedError, describeField, validateDescription } from "./description";
export { distanceWithin } from "./distance/minimum-distance";
export type { DistanceSearch, DistanceState } from "./distance/search";
export { macWilliams, requirePrintable, requireWeightOptions } from "./distance/weights";
export { located } from "./formats/lines";
export type { TableReader } from "./formats/table";
export { messageReader, ratioReader, wordReader } from "./formats/words";
export { rowLine } from "./formats/write-matrix";
export { type Job, runTasks, type Shard, WHOLE } from "./job";
export { DECODER_OPTIONS, distanceSearch, LinearCode } from "./linear-code";
