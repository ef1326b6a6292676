import type { ReactNode } from "react";
import { tolerance } from "../../core/lengths";
import { unlessRefused } from "../../core/refusal";
import { controlText } from "../../locales/pane/controls";
import { UNITS } from "../../locales/units";
import { TextField, type Binding, type Labelling } from "./fields";
import { readLimits } from "./typed";

/** A field for `readLimits`, which says back the limits that it has understood. */
export function LimitsField(props: Binding<string> & Labelling): ReactNode {
  const read = unlessRefused(() => readLimits(props.value));
  const hint = read
    ? controlText.limitsRead(read.min, read.max, tolerance(read))
    : (props.hint ?? controlText.limitsHint);
  return <TextField unit={UNITS.mm} {...props} hint={hint} />;
}
