import type { ReactNode } from "react";
import { extremes } from "../../core/fitting/batch";
import { fittingText as text } from "../../locales/pane/fitting";
import { both } from "../../locales/phrase";
import { FITTING_NAMES, fittingSheet } from "../../locales/sheets/fitting";
import { UNITS } from "../../locales/units";
import { useLanguage } from "../context";
import { RadioField, TextField } from "../controls/fields";
import { Paragraph } from "../controls/layout";
import { MeasurementImport } from "../import";
import { unitsText } from "./batch-text";
import type { FittingStep } from "./wizard";

const COLUMNS = {
  sums: [both`AΣi`],
  readings: [fittingSheet.first, fittingSheet.second],
  cavities: [fittingSheet.cavity],
};

export function BatchStep({ draft, model, bind, update }: FittingStep): ReactNode {
  const language = useLanguage();
  const { batchMode: mode, source } = draft;
  const setBatch = (batch: string): void => update({ batch, isSynthetic: false });
  const measured = model.measured?.filter((value) => value !== null) ?? [];
  return (
    <>
      {source !== "batch" && <Paragraph hint text={text.batchOptional} />}
      <RadioField {...bind("batchMode")} label={text.batchMode} options={text.batchModes} />
      {mode === "cavities" && (
        <TextField
          {...bind("usedGauge")}
          {...FITTING_NAMES.usedGauge}
          unit={UNITS.mm}
          placeholder={source === "batch" ? undefined : model.design?.gauge}
          hint={source === "batch" ? undefined : text.usedGaugeHint}
        />
      )}
      <MeasurementImport
        columns={COLUMNS[mode]}
        onUse={(rows) =>
          setBatch(
            unitsText(
              rows.map((values) => ({ values })),
              language,
            ),
          )
        }
      />
      <TextField
        {...bind("batch")}
        onChange={setBatch}
        lines={9}
        label={text.measurements}
        unit={UNITS.mm}
        hint={text.batchHints[mode]}
      />
      {measured.length > 0 && <Paragraph text={text.batchRead(measured.length, extremes(measured))} />}
    </>
  );
}
