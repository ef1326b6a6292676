import type { ReactNode } from "react";
import type { Table } from "../../functions/input/cells";
import type { Phrase } from "../../locales/phrase";
import { Review, type Preview } from "./review";
import { Source } from "./source";

interface Props<T> {
  /** Reads the cells or refuses them; the refusal's row and column become an address. */
  readonly read: (table: Table) => T;
  readonly preview: (value: T) => Preview;
  readonly onUse: (value: T) => void;
  /** What the table should look like. */
  readonly hint: Phrase;
}

/** A table from the selection, pasted text or a file, shown before it is used. */
export function TableImport<T>({ read, preview, onUse, hint }: Props<T>): ReactNode {
  return (
    <Source hint={hint} read={read}>
      {(value, grid, finish) => <Review grid={grid} {...preview(value)} onUse={() => onUse(value)} finish={finish} />}
    </Source>
  );
}
