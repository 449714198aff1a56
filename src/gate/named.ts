import type { Report } from '../findings/report.js';
import type { Contract } from '../openapi/contract.js';
import { InputError } from '../support/input-error.js';
import { conclude, type Judgement } from './conclude.js';
import type { Role } from './config.js';
import { judge } from './judge.js';
import { contextOf, judgeAll, type Run } from './judge-all.js';
import { loadSubject, type Subject } from './load.js';
import type { SideFiles } from './side-files.js';
import { buildReport } from './verdict.js';
import { unknownVersionError } from './work/recognise.js';
import { Survey } from './work/survey.js';

/** A file that the user named, among the files that its `$ref`s may reach. */
export interface NamedFile {
  readonly files: SideFiles;
  readonly path: string;
}

const KIND_NAMES = { openapi: 'an OpenAPI document', 'json-schema': 'a JSON Schema' } as const;

/** Throws an InputError where the root cannot be read. */
export async function contractIn({ files, path }: NamedFile): Promise<Contract> {
  const file = await files.file(path);
  if (!file) throw new InputError('There is no such file.', 'Check the path.', { file: files.nameOf(path) });
  const error = unknownVersionError(file);
  if (error) throw error;
  return files.contract(file);
}

/** The whole gate, on two files in the place of two commits. */
export function checkNamed(base: NamedFile, head: NamedFile, run: Run): Promise<Report> {
  const survey = new Survey({ base: base.files, head: head.files }, []);
  return judgeAll([{ base: base.path, head: head.path, named: true }], survey, run);
}

/** Compatibility alone. With nothing to compare, it throws. */
export async function diffNamed(from: NamedFile, to: NamedFile, run: Run, role?: Role): Promise<Report> {
  const [base, head] = [await contractIn(from), await contractIn(to)];
  insistComparable(base, head);
  const subject: Subject = {
    pair: { base: from.path, head: to.path, named: true },
    name: head.file.name,
    kind: head.kind,
    status: 'modified',
    role: role ?? run.policy.roleOf(to.path, 'base'),
    base,
    head,
    findings: [],
  };
  return reportOf([await judge(subject, { ...contextOf(run), compatibilityOnly: true })], run);
}

function insistComparable(base: Contract, head: Contract): void {
  if (base.kind !== head.kind) {
    const problem = `The file is ${KIND_NAMES[head.kind]}, but the base is ${KIND_NAMES[base.kind]}.`;
    const hint = 'Compare two of a kind. An OpenAPI document needs its `openapi` or `swagger` field.';
    throw new InputError(problem, hint, { file: head.file.name });
  }
  // A part that is broken alike on both sides leaves the rest to compare.
  const errors = [head.graph.errors, base.graph.errors];
  const onOneSide = errors
    .flat()
    .find(({ problem }) => !errors.every((side) => side.some((each) => each.problem === problem)));
  if (onOneSide) throw onOneSide;
}

/** Validity and profiles alone. The files are opened one at a time. */
export async function validateNamed(named: AsyncIterable<NamedFile>, run: Run): Promise<Report> {
  const context = contextOf(run);
  const judgements: Judgement[] = [];
  for await (const { files, path } of named) {
    const survey = new Survey({ base: files, head: files }, []);
    const subject = await loadSubject({ head: path, named: true }, survey, run.policy);
    if (subject) judgements.push(await judge(subject, context));
  }
  return reportOf(judgements, run);
}

function reportOf(judgements: readonly Judgement[], { policy, options }: Run): Report {
  return buildReport(conclude(judgements, [], policy, options.today));
}
