import { tuneForOneRun } from '../local/tuning.js';
import { runAction } from './run.js';

tuneForOneRun();
void runAction();
