import type { ReportedIssue } from '../reported-issue.js';

export const keysOf = ({ path = [] }: ReportedIssue): PropertyKey[] =>
  path.map((step) => (typeof step === 'object' ? step.key : step));
