import { openingByNumber } from '../../openings/openings.ts';
import { blockOf, slotOf } from '../blocks.ts';
import { recordOf, TAG_COLUMNS, type TagColumn } from '../columns.ts';
import { listedDate, ratingOf } from '../tag-values.ts';
import type { GameIds, GameRow } from '../types.ts';
import { studyOf } from './studies.ts';
import type { TextTables } from './text-tables.ts';
import { speedOf } from './time-controls.ts';

const ROW_COLUMNS = [...TAG_COLUMNS, 'plies', 'notesLow', 'opening'] as const;

/** The rows of the live games among `ids`, in that order. Each block is read once. */
export function readRows(tables: TextTables, ids: GameIds): GameRow[] {
  const { reader } = tables;
  const numbers = reader.numbers();
  const live = Array.from(ids).filter((id) => numbers[id] > 0);
  const rows = new Array<GameRow>(live.length);
  for (const [block, places] of Map.groupBy(live.keys(), (place) => blockOf(live[place]))) {
    const columns = recordOf(ROW_COLUMNS, (column) => reader.blockColumn(block, column));
    for (const place of places) {
      const id = live[place];
      const slot = slotOf(id);
      const text = (tag: TagColumn): string => tables.text(tag, columns[tag][slot]);
      const [white, black, event, timeControl] = [text('White'), text('Black'), text('Event'), text('TimeControl')];
      const study = studyOf(white, black, event);
      rows[place] = {
        id,
        number: numbers[id],
        white,
        black,
        whiteElo: ratingOf(text('WhiteElo')),
        blackElo: ratingOf(text('BlackElo')),
        result: text('Result'),
        event,
        site: text('Site'),
        date: listedDate(text('Date'), text('UTCDate')),
        round: text('Round'),
        eco: text('ECO'),
        opening: openingByNumber(columns.opening[slot]),
        timeControl,
        speed: speedOf(timeControl, event),
        plies: columns.plies[slot],
        annotated: columns.notesLow[slot] !== 0,
        ...(study && { study }),
      };
    }
  }
  return rows;
}
