import { type Side, SourceFile } from '../document/source-file.js';
import type { Finding } from '../findings/finding.js';
import type { ContractSummary } from '../findings/report.js';
import type { Contract } from '../openapi/contract.js';
import { InputError, orInputError } from '../support/input-error.js';
import type { Role } from './config.js';
import { kindChangeFinding, unreadableFindings, unwatchedFinding } from './file-findings.js';
import { hasSchemaName } from './paths.js';
import type { Policy } from './policy.js';
import type { SideFiles } from './side-files.js';
import type { Pair } from './work/pair.js';
import { type Kind, kindOf, unknownVersionError } from './work/recognise.js';
import type { Survey } from './work/survey.js';

/** One contract, ready to be judged. A side is absent where it does not exist or cannot be read. */
export interface Subject {
  readonly pair: Pair;
  /** The name of its root in reports. */
  readonly name: string;
  readonly kind: Kind;
  readonly status: ContractSummary['status'];
  readonly role: Role;
  readonly base?: Contract;
  readonly head?: Contract;
  /** What kept some of it from being read. */
  readonly findings: readonly Finding[];
}

/** A root file on one side: parsed, unreadable, or absent. */
interface Root {
  readonly file?: SourceFile;
  readonly kind?: Kind;
  readonly error?: InputError;
  /** It cannot be read, but was meant as a contract. */
  readonly claimed?: boolean;
}

interface Loaded {
  readonly contract?: Contract;
  readonly errors: readonly InputError[];
}

/** Loads both sides of a pair. Undefined where neither turns out to be a contract. */
export async function loadSubject(pair: Pair, survey: Survey, policy: Policy): Promise<Subject | undefined> {
  const [before, after] = await Promise.all([open('base', pair, survey, policy), open('head', pair, survey, policy)]);
  if (!before.kind && !after.kind && !before.claimed && !after.claimed) return undefined;
  const path = (pair.head ?? pair.base) as string;
  const name = survey.sides.head.nameOf(path);
  const kind = after.kind ?? before.kind ?? (hasSchemaName(path) ? 'json-schema' : 'openapi');
  const lostKind = lostKindOf(before, after);
  const [from, to] = worthLoading(before, after, lostKind);
  const [base, head] = [await load(survey.sides.base, from), await load(survey.sides.head, to)];
  const findings = unreadableFindings(base.errors, head.errors, name);
  if (lostKind) findings.push(kindChangeFinding(lostKind, name));
  else if (before.kind && after.file && !pair.named && (!after.kind || policy.isIgnored(path))) {
    findings.push(unwatchedFinding(name, policy.isIgnored(path)));
  }
  const hadPast = base.contract !== undefined || lostKind !== undefined || base.errors.length > 0;
  const [status, role] = [statusOf(pair, hadPast), roleOf(pair, before, policy)];
  return { pair, name, kind, status, role, base: base.contract, head: head.contract, findings };
}

/** Empties a side that is no version of the contract. */
function worthLoading(before: Root, after: Root, lostKind: Kind | undefined): [Root, Root] {
  if (lostKind) return [{}, {}];
  // A schema is one with or without `$schema`, so a side that lacks it is still compared.
  const wasOtherwise = before.file && after.kind === 'openapi' && before.kind !== 'openapi';
  const isOtherwise = after.file && !after.kind && !before.kind;
  return [wasOtherwise ? {} : before, isOtherwise ? {} : after];
}

async function open(side: Side, pair: Pair, survey: Survey, policy: Policy): Promise<Root> {
  const path = pair[side];
  if (path === undefined) return {};
  const listed = pair.named || policy.isListed(path);
  const file = await orInputError(survey.sides[side].file(path));
  if (!file) return { error: new InputError('The symlink leads to no file.', 'Mend it or delete it.', { file: path }) };
  if (!(file instanceof SourceFile)) {
    return { error: file, claimed: listed || (await survey.impression(side, path))?.claimsContract };
  }
  const error = unknownVersionError(file);
  if (!error) return { file, kind: kindOf(file, listed) };
  // With nothing to compare, the validity check can speak for itself.
  return pair.base === undefined ? { file, kind: 'openapi' } : { error, claimed: true };
}

async function load(files: SideFiles, { file, error }: Root): Promise<Loaded> {
  const contract = error ?? (file && (await orInputError(files.contract(file))));
  if (contract instanceof InputError) return { errors: [contract] };
  return { contract, errors: contract?.graph.errors ?? [] };
}

/** The kind that base was and head is not. An API that only lacked its version field was never a schema. */
function lostKindOf(before: Root, after: Root): Kind | undefined {
  if (!before.file || !after.file) return undefined;
  if (before.kind === 'openapi') return after.kind === 'openapi' ? undefined : before.kind;
  return after.kind === 'openapi' && before.file.root.field('info') === undefined ? before.kind : undefined;
}

function statusOf({ base, head, named, unchanged }: Pair, hadPast: boolean): ContractSummary['status'] {
  if (head === undefined) return 'deleted';
  if (unchanged || (named && base === undefined)) return 'validated';
  if (!hadPast) return 'added';
  return named || base === head ? 'modified' : 'renamed';
}

/** The pull request's config gives a role only to a file that the gate would not have looked at without it. */
function roleOf({ base, head, named }: Pair, { file }: Root, policy: Policy): Role {
  if (named) return policy.roleOf(head as string, 'base');
  const wasWatched = file !== undefined && kindOf(file, policy.isListed(file.path, 'base')) !== undefined;
  return wasWatched ? policy.roleOf(file.path, 'base') : policy.roleOf((head ?? base) as string, 'head');
}
