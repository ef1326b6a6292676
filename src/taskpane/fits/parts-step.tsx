import type { ReactNode } from "react";
import type { Part } from "../../core/fits/classes";
import { fitName } from "../../core/fits/fit";
import { fitText as text } from "../../locales/pane/fits";
import { PARTS } from "../../locales/sheets/fits";
import { CAPTIONS } from "../../sheets/fits/captions";
import { Problem, RadioField, TextField } from "../controls/fields";
import { Columns, Details, Section } from "../controls/layout";
import { LimitsField } from "../controls/limits-field";
import { FieldsFigure } from "./fields-figure";
import { FitPicker } from "./fit-picker";
import type { FitStepProps } from "./model";
import { FoundFits, RequiredFields } from "./requirement";
import { Extremes, LimitSizes, UnitWarning } from "./results";

function StandardFit(props: FitStepProps): ReactNode {
  const { model, bind, update } = props;
  return (
    <>
      <TextField {...bind("size")} {...CAPTIONS.size} />
      <TextField {...bind("fit")} {...CAPTIONS.fit} hint={text.fitHint} />
      <FitPicker
        nominal={model.nominal}
        value={model.fit ? fitName(model.fit) : ""}
        onChange={(fit) => update({ fit })}
      />
      <Details title={text.findFit}>
        <RequiredFields {...props} />
        <FoundFits {...props} />
      </Details>
    </>
  );
}

function Deviations({ model: { nominal, mating }, bind }: FitStepProps): ReactNode {
  const pair = (part: Part): ReactNode => (
    <Section title={text[`${part}Deviations`]}>
      <Columns>
        <TextField {...bind(`${part}Upper`)} {...CAPTIONS[`${part}Upper`]} label={text.upper} />
        <TextField {...bind(`${part}Lower`)} {...CAPTIONS[`${part}Lower`]} label={text.lower} />
      </Columns>
      <Problem name={`${part}Deviations`} />
    </Section>
  );
  const lengths = mating ? [mating.hole, mating.shaft].flatMap(({ upper, lower }) => [upper, lower]) : [];
  return (
    <>
      <TextField {...bind("size")} {...CAPTIONS.size} />
      {pair("hole")}
      {pair("shaft")}
      <UnitWarning nominal={nominal} lengths={lengths} />
    </>
  );
}

function OwnSizes({ bind }: FitStepProps): ReactNode {
  return (
    <>
      <LimitsField {...bind("hole")} label={PARTS.hole} hint={text.partHint} />
      <LimitsField {...bind("shaft")} label={PARTS.shaft} hint={text.partHint} />
      <TextField {...bind("size")} {...CAPTIONS.size} optional hint={text.zeroLineHint} />
    </>
  );
}

const FIELDS = { fit: StandardFit, deviations: Deviations, limits: OwnSizes };

export function PartsStep(props: FitStepProps): ReactNode {
  const { draft, model, bind } = props;
  const Fields = FIELDS[draft.given];
  return (
    <>
      <RadioField {...bind("given")} label={text.given} options={text.givenOptions} />
      <Fields {...props} />
      {model.mating && (
        <>
          <FieldsFigure mating={model.mating} fit={model.fit} />
          <Extremes mating={model.mating} />
          <LimitSizes mating={model.mating} />
        </>
      )}
    </>
  );
}
