import { micromark } from 'micromark';
import { gfm, gfmHtml } from 'micromark-extension-gfm';
import { parseFragment } from 'parse5';

/** GitHub Flavored Markdown as HTML, with nothing sanitised away. */
export function htmlOf(markdown) {
  return micromark(markdown, { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] });
}

export const pageOf = (markdown) => parseFragment(htmlOf(markdown));

export const nodesIn = (node) => (node.childNodes ?? []).flatMap((child) => [child, ...nodesIn(child)]);

export const elements = (node, name) => nodesIn(node).filter(({ nodeName }) => nodeName === name);

/** The text of a node, without that of the elements named in `skipped`. */
export function textOf(node, skipped = []) {
  if (node.nodeName === 'br' || skipped.includes(node.nodeName)) return ' ';
  return node.value ?? (node.childNodes ?? []).map((child) => textOf(child, skipped)).join('');
}

export const linksIn = (node) =>
  elements(node, 'a').map(({ attrs }) => attrs.find(({ name }) => name === 'href').value);

export function rowsOf(table) {
  return elements(table, 'tr').map((row) =>
    row.childNodes.filter(({ tagName }) => tagName).map((cell) => textOf(cell)),
  );
}

export function fencesIn(node, language) {
  const isOfLanguage = ({ attrs }) => attrs.some(({ value }) => value === `language-${language}`);
  return elements(node, 'code')
    .filter(isOfLanguage)
    .map((code) => textOf(code));
}
