import { readMemberFile } from '../../src/adapters/member-files/read-member-file.js';
import { TimeZone } from '../../src/domain/time/time-zone.js';
import { english } from './english.js';

const linesOf = ({ listed }) =>
  listed.map(({ line, message, option }) => `${line}: ${english(message)}${option ? ` [${option}]` : ''}`);

/** What a studio in Berlin makes of a file. A remark reads `line: message [option]`. */
export async function read(file, options = {}) {
  const { list, ...layout } = await readMemberFile(
    Buffer.from(file),
    options,
    TimeZone.named('Europe/Berlin'),
  );
  return {
    ...layout,
    unread: layout.columns.filter(({ field }) => !field).map(({ heading }) => heading),
    members: list.members,
    people: list.members.map(({ displayName, email, packs = [] }) => [displayName, email, packs]),
    problems: linesOf(list.problems),
    problemCount: list.problems.count,
    canSkipProblems: list.canSkipProblems,
    skipped: linesOf(list.skipped),
    warnings: linesOf(list.warnings),
  };
}
