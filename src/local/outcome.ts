import type { Location } from '../findings/finding.js';
import type { Report } from '../findings/report.js';

/** The bytes of the file that a location names, where they can be had. */
export type ReadSource = (location: Location) => Promise<Uint8Array | undefined>;

/** A report, and the way back to the files that it points at. */
export interface Outcome {
  readonly report: Report;
  readonly read: ReadSource;
}
