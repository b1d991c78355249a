/** A simulation as a job. Not public. */
export { CHANNELS } from "../simulation/channels";
export { Simulation } from "../simulation/simulation";
