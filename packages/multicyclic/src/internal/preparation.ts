/** Long work as steps. Not public. */
export { type Need, prepare } from "../codes/preparation";
