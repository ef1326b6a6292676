import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import { Refusal } from "../../core/refusal";
import type { Grid } from "../../intake/grid";
import { importText } from "../../locales/pane/import";
import type { Phrase, Wordable } from "../../locales/phrase";
import { explain } from "../../locales/problems";
import { cellAddress } from "../../sheets/address";
import { useSay } from "../context";
import { DataTable } from "../controls/data-table";
import { Buttons } from "../controls/layout";
import { Notice } from "../controls/notice";

const PREVIEW_ROWS = 12;

/** Ends an import, with a word on what was done. */
export type Finish = (text?: Phrase) => void;

export interface Preview {
  readonly headers: readonly Wordable[];
  readonly rows: readonly (readonly Wordable[])[];
}

/** A refusal's message, with its place counted on the user's sheet rather than within the table. */
function explainOnSheet({ code, details, place }: Refusal, grid: Grid): Phrase {
  const row = place.row === undefined ? undefined : grid.row + place.row;
  const column = place.column === undefined ? undefined : grid.column + place.column;
  const hasAddress = grid.name !== undefined && row !== undefined && column !== undefined;
  const moved = new Refusal(code, details);
  moved.place = { ...place, row, column };
  return explain(moved, { address: hasAddress ? cellAddress(row, column) : undefined });
}

export function Refused({ refusal, grid }: { refusal: Refusal; grid: Grid }): ReactNode {
  return (
    <div role="alert">
      <Notice tone="error" text={explainOnSheet(refusal, grid)} />
    </div>
  );
}

interface Props extends Preview {
  readonly grid: Grid;
  readonly onUse: () => void;
  readonly finish: Finish;
  /** Remarks under the table. */
  readonly children?: ReactNode;
}

/** What was read, for the user to take or turn down. */
export function Review({ grid, headers, rows, onUse, finish, children }: Props): ReactNode {
  const say = useSay();
  const use = (): void => {
    onUse();
    finish(importText.used(rows.length));
  };
  return (
    <div className="stack card">
      <DataTable caption={importText.read(grid.name)} headers={headers} rows={rows} limit={PREVIEW_ROWS} />
      {children}
      <Buttons>
        <Button appearance="primary" onClick={use}>
          {say(importText.use)}
        </Button>
        <Button onClick={() => finish()}>{say(importText.cancel)}</Button>
      </Buttons>
    </div>
  );
}
