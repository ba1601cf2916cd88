import type { Settings } from '../../protocol/settings';
import type { Runners } from './runners';

/** What all open documents share. */
export interface DocumentHost {
  readonly runners: Runners;
  settings(): Settings;
}
