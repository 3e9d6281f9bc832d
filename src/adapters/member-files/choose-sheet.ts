import { message, type Message, type MessageValue } from '../../domain/message.js';
import { type Grid, hasAddress, isCalled, listOf, quoted, Unreadable } from './grid.js';
import { topOf } from './header.js';
import { isKnownHeader } from './headings.js';

const nameOf = ({ name = '', hidden }: Grid): MessageValue =>
  hidden ? message('import.sheet.hidden', { name: quoted(name) }) : quoted(name);

/** The admin's sheet, or else the first that holds people: a cover or a sheet of notes may come before the list. */
export async function chooseSheet(
  grids: readonly [Grid, ...Grid[]],
  chosen: string | undefined,
): Promise<{ grid: Grid; warning?: Message }> {
  const named = chosen === undefined ? undefined : sheetCalled(chosen, grids);
  if (grids.length === 1) return { grid: grids[0] };

  const withPeople: Grid[] = [];
  const withHeader: Grid[] = [];
  for (const grid of grids) {
    const top = await topOf(grid);
    if (top.some(({ cells }) => cells.some(hasAddress))) withPeople.push(grid);
    if (top.slice(0, -1).some(({ cells }) => isKnownHeader(cells))) withHeader.push(grid);
  }
  const lists = withHeader.filter((grid) => withPeople.includes(grid));
  const grid =
    named ?? [...lists, ...withPeople, ...withHeader, ...grids].find(({ hidden }) => !hidden) ?? grids[0];

  const others = grids.filter(
    (each) => each !== grid && (withPeople.includes(each) || withHeader.includes(each)),
  );
  if (others.length === 0) return { grid };
  const warning = message('import.sheet.othersHoldPeople', {
    sheet: nameOf(grid),
    others: listOf(others.map(nameOf)),
    count: others.length,
  });
  return { grid, warning };
}

function sheetCalled(chosen: string, grids: readonly Grid[]): Grid {
  const grid =
    grids.find(({ name }) => name === chosen) ??
    grids.find(({ name }) => isCalled(name, chosen)) ??
    (/^\d+$/.test(chosen) ? grids[Number(chosen) - 1] : undefined);
  if (grid) return grid;
  const sheet = quoted(chosen);
  const reason =
    grids[0]?.name === undefined
      ? message('import.sheet.notAWorkbook', { sheet })
      : message('import.sheet.unknown', { sheet, sheets: listOf(grids.map(nameOf)) });
  throw new Unreadable(1, reason, 'sheet');
}
