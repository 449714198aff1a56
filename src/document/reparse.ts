import type { DecodedText } from './decode.js';
import { parseJson } from './json.js';
import type { Syntax } from './parse.js';
import { type FileIdentity, placed, SourceFile } from './source-file.js';
import { parseYaml } from './yaml.js';

/** Parses without waiting, at the price of loading the YAML parser with this module. Throws an InputError. */
export function parseAs(syntax: Syntax, decoded: DecodedText, identity: FileIdentity): SourceFile {
  try {
    return new SourceFile(identity, decoded, { ...(syntax === 'json' ? parseJson : parseYaml)(decoded.text), syntax });
  } catch (error) {
    throw placed(error, decoded.text, identity.name);
  }
}

/** A file as it is with another text. */
export function rewritten(file: SourceFile, text: string): SourceFile {
  return parseAs(file.syntax, { text, encoding: file.encoding, byteOrderMark: file.byteOrderMark }, file);
}
