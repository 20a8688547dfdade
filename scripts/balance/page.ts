import { readFileSync, writeFileSync } from 'node:fs';

const PAGE = 'docs/balance.md';

/** Puts each table in place of the one that follows the comment with its title. */
export function withTables(page: string, tables: Record<string, string>): string {
  return Object.entries(tables).reduce((text, [title, table]) => {
    const place = new RegExp(`(<!-- ${title} -->\n\n)(\\|.*\n)*`);
    if (!place.test(text)) throw new Error(`${PAGE} has no <!-- ${title} --> for a table to follow`);
    return text.replace(place, (_, comment) => `${comment}${table}\n`);
  }, page);
}

export function writeTables(tables: Record<string, string>): void {
  writeFileSync(PAGE, withTables(readFileSync(PAGE, 'utf8'), tables));
}
