import { Select } from "@fluentui/react-components";
import { useId, type ReactNode } from "react";
import { importText } from "../../locales/pane/import";
import type { Wordable } from "../../locales/phrase";
import { useSay } from "../context";

interface Props {
  readonly label: Wordable;
  readonly options: readonly (readonly [index: number, name: Wordable])[];
  readonly value: number | undefined;
  readonly onChange: (index: number) => void;
}

/** Picks a sheet or a column, and may start with none picked. */
export function Picker({ label, options, value, onChange }: Props): ReactNode {
  const say = useSay();
  const id = useId();
  return (
    <div className="field">
      <label htmlFor={id}>{say(label)}</label>
      <Select id={id} value={value ?? ""} onChange={(_, chosen) => onChange(Number(chosen.value))}>
        {value === undefined && <option value="">{say(importText.choose)}</option>}
        {options.map(([index, name]) => (
          <option key={index} value={index}>
            {say(name)}
          </option>
        ))}
      </Select>
    </div>
  );
}
