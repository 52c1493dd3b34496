export { SingleFlight } from './single-flight.ts';
export { inSlices, letRequestsThrough, mapInSlices, runToEnd, SLICE_MS, type Steps, stepsInSlices } from './slices.ts';
export { IdleMap, type IdlePolicy } from './idle-map.ts';
export { spareTime } from './spare-time.ts';
