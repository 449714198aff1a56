import type { Finding } from '../findings/finding.js';
import { blocks, inert, prose, verbatimFence } from './markdown/syntax.js';

/** GitHub's limit for a comment is 65,536. */
const MOST_BYTES = 60_000;

/**
 * A review comment that offers a finding's mend as a `suggestion` block. GitHub commits that block as it stands,
 * so a mend that would need escaping or cutting gets none, and is left to the diff in the main comment.
 */
export function suggestionBody({ message, hint, fix }: Finding): string | undefined {
  if (!fix?.replacement.map((line) => line.replaceAll('\t', ' ')).every((line) => inert(line) === line))
    return undefined;
  const body = blocks(`**${prose(message)}**`, prose(hint), verbatimFence('suggestion', fix.replacement));
  return Buffer.byteLength(body) <= MOST_BYTES ? body : undefined;
}
