#!/usr/bin/env node
import { tuneForOneRun } from '../local/tuning.js';
import { run } from './program.js';

tuneForOneRun();
await run(process.argv.slice(2));
