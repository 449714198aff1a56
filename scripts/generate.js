// Runs every script in scripts/generators/. Each writes the part of src/generated/ that is made from data.
import { mkdirSync, readdirSync } from 'node:fs';

mkdirSync(new URL('../src/generated/', import.meta.url), { recursive: true });
const generators = new URL('./generators/', import.meta.url);
for (const name of readdirSync(generators).sort()) await import(new URL(name, generators));
