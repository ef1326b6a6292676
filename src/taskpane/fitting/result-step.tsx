import type { ReactNode } from "react";
import { summariseBatch, unitFitter } from "../../core/fitting/batch";
import { atLeast, isInside, type Limits } from "../../core/lengths";
import { fittingText as text } from "../../locales/pane/fitting";
import type { Wordable } from "../../locales/phrase";
import { fittingFindings as findings, fittingSheet, STATUSES } from "../../locales/sheets/fitting";
import { CAPTIONS } from "../../sheets/fitting/captions";
import { FORMATS } from "../../sheets/formats";
import { DataTable } from "../controls/data-table";
import { TextField } from "../controls/fields";
import { Details } from "../controls/layout";
import { Notice } from "../controls/notice";
import { Results } from "../controls/results";
import { FieldsFigure } from "./fields-figure";
import { Warnings } from "./warnings";
import type { FittingStep } from "./wizard";

function Verdict({ measured, closing }: { measured: number; closing: Limits }): ReactNode {
  if (isInside(measured, closing)) return <Notice tone="success" text={findings.accepted} />;
  return <Notice tone="error" text={atLeast(measured, closing.min) ? findings.tooLarge : findings.tooSmall} />;
}

export function ResultStep({ model, bind }: FittingStep): ReactNode {
  const { fitting, design, job, measured = [] } = model;
  if (!fitting || !design || !job) return null;
  const totals = measured.some((value) => value !== null) ? summariseBatch(fitting, measured) : undefined;
  const fit = unitFitter(fitting);
  const rows = measured.flatMap((sum, index): Wordable[][] => {
    if (sum === null) return [];
    const unit = fit(sum);
    const figures = unit.status === "out" ? ["", ""] : [unit.size, unit.allowance].map(FORMATS.length.show);
    return [[job.batch.units[index]?.name ?? "", FORMATS.length.show(sum), ...figures, STATUSES[unit.status]]];
  });
  return (
    <>
      <Results
        lines={[
          ...(["kmax", "kmin", "zmax", "gauge", "reserve", "share"] as const).map((key) => ({
            ...CAPTIONS[key],
            value: design[key],
          })),
          { ...CAPTIONS.actualShare, value: totals?.share },
        ]}
      />
      <Warnings model={model} />
      {totals && totals.out > 0 && <Notice tone="warning" text={text.unitsOut(totals.out, fitting.sum)} />}
      <FieldsFigure fitting={fitting} />
      {totals && (
        <Details title={text.showTable(totals.count)}>
          <DataTable
            caption={text.tableCaption}
            headers={[text.number, "AΣi", "Ki", fittingSheet.allowance, fittingSheet.status]}
            rows={rows}
          />
        </Details>
      )}
      <TextField {...bind("measuredClosing")} {...CAPTIONS.measuredClosing} optional />
      {job.measuredClosing !== undefined && <Verdict measured={job.measuredClosing} closing={job.closing} />}
    </>
  );
}
