import type { ReactNode } from "react";
import type { Phrase } from "../../locales/phrase";
import { UNITS } from "../../locales/units";
import { useLanguage } from "../context";
import { unitsText } from "../controls/batch-text";
import { TextField, type Binding, type Labelling } from "../controls/fields";
import { MeasurementImport } from "./measurement-import";

/** The measurements of a batch for `readUnits`, typed or imported. `columns` names the values that a unit has. */
export function UnitsField({
  columns,
  ...field
}: Binding<string> & Labelling & { columns: readonly Phrase[] }): ReactNode {
  const language = useLanguage();
  return (
    <>
      <MeasurementImport
        columns={columns}
        onUse={(rows, names) =>
          field.onChange(
            unitsText(
              rows.map((values, unit) => ({ name: names[unit], values })),
              language,
            ),
          )
        }
      />
      <TextField {...field} unit={UNITS.mm} lines={8} />
    </>
  );
}
