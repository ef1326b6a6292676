import { useCallback, useMemo, useState, type ReactNode } from "react";
import { attempt, Refusal } from "../../core/refusal";
import { plainText, type Table } from "../../functions/input/cells";
import type { Grid } from "../../intake/grid";
import { findBatch, type Batch, type Series } from "../../intake/measurements";
import { importText } from "../../locales/pane/import";
import { both, type Phrase } from "../../locales/phrase";
import { cellAddress } from "../../sheets/address";
import { Paragraph } from "../controls/layout";
import { Notice } from "../controls/notice";
import { Picker } from "./picker";
import { Refused, Review, type Finish } from "./review";
import { Source } from "./source";

interface Props {
  /** The name of each value that a unit has: one size, or two indicator readings. */
  readonly columns: readonly Phrase[];
  /** A row per unit, mm. A blank is null and 0 is zero. `names` has each unit's own number or name, or "". */
  readonly onUse: (rows: (number | null)[][], names: readonly string[]) => void;
}

function seriesName({ index, header, first }: Series, { turned }: Batch, grid: Grid): Phrase {
  const letter = cellAddress(0, grid.column + index).slice(0, -1);
  const place = turned ? importText.row(grid.row + index + 1) : importText.column(grid.name ? letter : index + 1);
  return header ? both`${place}: ${header}` : both`${place}: ${typeof first === "number" ? first : plainText(first)}…`;
}

/** The count and the extremes, in which a slipped comma shows however long the batch. */
function extremesOf(rows: readonly (readonly (number | null)[])[]): Phrase {
  const values = rows.flat().filter((value) => value !== null);
  const least = values.reduce((one, other) => Math.min(one, other), Infinity);
  const greatest = values.reduce((one, other) => Math.max(one, other), -Infinity);
  return importText.extremes(values.length, least, greatest);
}

function BatchReview({
  batch,
  grid,
  finish,
  columns,
  onUse,
}: Props & { batch: Batch; grid: Grid; finish: Finish }): ReactNode {
  const [chosen, setChosen] = useState<readonly (number | undefined)[]>(batch.evident ?? columns.map(() => undefined));
  const onlyHeader = batch.series.length === 1 && batch.series[0]?.header;
  const isComplete = !chosen.includes(undefined);
  const isDistinct = new Set(chosen).size === chosen.length;
  const rows = useMemo(
    () =>
      isComplete && isDistinct ? attempt(() => batch.read(chosen.filter((index) => index !== undefined))) : undefined,
    [batch, chosen, isComplete, isDistinct],
  );
  return (
    <>
      {!isComplete && <Notice text={importText.severalSeries} />}
      {batch.series.length > 1 &&
        columns.map((label, order) => (
          <Picker
            key={order}
            label={label}
            options={batch.series.map((series) => [series.index, seriesName(series, batch, grid)])}
            value={chosen[order]}
            onChange={(index) => setChosen(chosen.map((old, each) => (each === order ? index : old)))}
          />
        ))}
      {isComplete && !isDistinct && <Notice tone="warning" text={importText.sameSeries} />}
      {rows instanceof Refusal && <Refused refusal={rows} grid={grid} />}
      {Array.isArray(rows) && (
        <Review
          grid={grid}
          headers={[importText.unitNumber, ...columns]}
          rows={rows.map((values, unit) => [batch.names[unit] || unit + 1, ...values.map((value) => value ?? "—")])}
          onUse={() => onUse(rows, batch.names)}
          finish={finish}
        >
          {onlyHeader && <Paragraph hint text={importText.header(onlyHeader)} />}
          <Paragraph hint text={extremesOf(rows)} />
        </Review>
      )}
    </>
  );
}

/** A batch of measurements from the selection, pasted text or a file, shown before it is used. */
export function MeasurementImport({ columns, onUse }: Props): ReactNode {
  const wanted = columns.length;
  const read = useCallback((table: Table) => findBatch(table, wanted), [wanted]);
  return (
    <Source hint={wanted === 1 ? importText.measurementsHint : importText.readingsHint} read={read}>
      {(batch, grid, finish) => (
        <BatchReview key={wanted} batch={batch} grid={grid} finish={finish} columns={columns} onUse={onUse} />
      )}
    </Source>
  );
}
