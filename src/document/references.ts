import { posix } from 'node:path';
import { absolute, Identifiers, structuralChildren } from './identifiers.js';
import type { Node } from './node.js';
import { percentDecoded } from './pointer.js';
import type { SourceFile } from './source-file.js';

/** Where the part of a `$ref` before its `#` leads. */
export type Address =
  { readonly kind: 'file'; readonly path: string } | { readonly kind: 'remote' } | { readonly kind: 'outside' };

export function splitReference(reference: string): { address: string; fragment: string } {
  const hash = reference.indexOf('#');
  if (hash < 0) return { address: reference, fragment: '' };
  return { address: reference.slice(0, hash), fragment: reference.slice(hash + 1) };
}

export function addressOf(from: Node, address: string): Address {
  if (/^(?:file:|[a-z]:[\\/])/i.test(address)) return { kind: 'outside' };
  if (/^(?:[a-z][a-z\d+.-]*:|\/)/i.test(address)) return publishedNeighbour(from, address);
  return fileBeside(from.file, address);
}

function fileBeside(file: SourceFile, address: string): Address {
  const path = posix.join(posix.dirname(file.path), percentDecoded(address).replaceAll('\\', '/'));
  return path === '..' || path.startsWith('../') || path.includes('\0') ? { kind: 'outside' } : { kind: 'file', path };
}

/** Schemas that are published under one URL refer to each other by it, and lie beside each other in the repository. */
function publishedNeighbour(from: Node, address: string): Address {
  const { uri, declared } = Identifiers.of(from.file).resourceOf(from.file.root);
  const target = absolute(address, uri);
  const folder = absolute('.', uri);
  if (declared && folder && target?.startsWith(folder)) return fileBeside(from.file, target.slice(folder.length));
  return { kind: !declared && /^\/(?!\/)/.test(address) ? 'outside' : 'remote' };
}

/** A `$ref` that does not start with `#`, or a discriminator mapping that names a file. */
const MAY_LEAVE_FILE = /\$ref["']?\s*:\s*["']?[^#"'\s]/;
const MAY_MAP_TO_FILE = /mapping["']?\s*:[^}]{0,2000}?\.(?:json|ya?ml)/;

/** The paths of the other files that a file refers to. */
export function referencedPaths(file: SourceFile): string[] {
  if (!MAY_LEAVE_FILE.test(file.text) && !MAY_MAP_TO_FILE.test(file.text)) return [];
  const paths = new Set<string>();
  const add = (from: Node, reference: unknown): void => {
    if (typeof reference !== 'string' || reference.startsWith('#')) return;
    const target = addressOf(from, splitReference(reference).address);
    if (target.kind === 'file' && target.path !== file.path) paths.add(target.path);
  };
  const visit = (node: Node): void => {
    add(node, node.field('$ref'));
    if (node.key === 'mapping' && node.parent?.key === 'discriminator') {
      for (const { value } of node.members()) if (isMappingReference(value)) add(node, value);
    }
    for (const child of structuralChildren(node)) visit(child);
  };
  visit(file.root);
  return [...paths];
}

/** A discriminator's mapping holds references and bare schema names. */
export function isMappingReference(value: unknown): boolean {
  return typeof value === 'string' && /[#/]|\.(?:json|ya?ml)$/i.test(value);
}
