import type { ReactNode } from "react";
import { isLinear } from "../../core/kinematics/stage";
import { CHAIN_RISKS } from "../../core/kinematics/tables";
import { kinematicsText as text } from "../../locales/pane/kinematics";
import { percent } from "../../locales/phrase";
import { kinematicsSheet } from "../../locales/sheets/kinematics";
import { UNITS } from "../../locales/units";
import { RadioField, SelectField, TextField } from "../controls/fields";
import type { StepProps } from "../wizard/wizard";
import type { Draft } from "./draft";
import type { Model } from "./model";

const RISK_OPTIONS = CHAIN_RISKS.map((risk) => [String(risk), percent(risk / 100)] as const);

export function RequirementsStep({ draft, model, bind }: StepProps<Draft, Model>): ReactNode {
  const last = model.stages.at(-1);
  return (
    <>
      <SelectField {...bind("risk")} label={kinematicsSheet.risk} options={RISK_OPTIONS} hint={text.riskHint} />
      {((last && isLinear(last)) || draft.allowedUnit === "um") && (
        <RadioField {...bind("allowedUnit")} label={text.allowedUnit} options={text.allowedUnits} />
      )}
      {model.measures.map((measure) => (
        <TextField
          key={measure}
          {...bind(`${measure}Allowed`)}
          label={kinematicsSheet.allowed[measure]}
          unit={UNITS[draft.allowedUnit]}
          optional
        />
      ))}
    </>
  );
}
