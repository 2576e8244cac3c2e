import { printable } from '../outcome.js';
import type { ListedMember } from './survey.js';

const HEADINGS = ['Place', 'Member', 'Decorators', 'Pointcuts'];
const LONGEST_DECORATOR = 40;
/** One long cell pushes the rest of its own row aside, and not that of every other. */
const WIDEST_COLUMN = 60;

function nameOf({ className, name, kind, static: isStatic }: ListedMember): string {
  const owner = className || (kind === 'function' ? '' : '(anonymous)');
  const words = [isStatic && 'static', kind === 'getter' && 'get', kind === 'setter' && 'set'];
  return [...words, owner ? `${owner}.${name}` : name || '(anonymous)'].filter(Boolean).join(' ');
}

function shorten(decorator: string): string {
  const characters = [...decorator.replace(/\s+/g, ' ')];
  const isLong = characters.length > LONGEST_DECORATOR;
  return isLong ? `${characters.slice(0, LONGEST_DECORATOR - 3).join('')}...` : characters.join('');
}

const cellsOf = (member: ListedMember): string[] =>
  [
    `${member.file}:${member.line}`,
    nameOf(member),
    member.decorators.map((decorator) => `@${shorten(decorator)}`).join(' '),
    member.pointcuts.join(', '),
  ].map((cell) => printable(cell) || '-');

export function tableOf(members: ListedMember[]): string {
  const rows = [HEADINGS, ...members.map(cellsOf)];
  const widths = HEADINGS.map((_, column) =>
    rows.reduce((widest, row) => Math.max(widest, Math.min(row[column].length, WIDEST_COLUMN)), 0),
  );
  const lineOf = (row: string[]): string => row.map((cell, column) => cell.padEnd(widths[column])).join('  ');
  return rows.map((row) => `${lineOf(row).trimEnd()}\n`).join('');
}
