import type { ReactNode } from "react";
import { fitText as text } from "../../locales/pane/fits";
import { wizardText } from "../../locales/pane/wizard";
import { fitSheetText } from "../../locales/sheets/fits";
import { fitCalculation } from "../../sheets/fits";
import { Paragraph } from "../controls/layout";
import type { Wizard } from "../wizard/wizard";
import { BLANK, restore, type FitDraft } from "./draft";
import { EXAMPLES } from "./examples";
import { FieldsFigure } from "./fields-figure";
import { read, taskOf, type FitModel, type FitStepProps } from "./model";
import { PartsStep } from "./parts-step";
import { FoundFits, RequiredFields } from "./requirement";
import { Compliance, Extremes, Probabilities } from "./results";
import { ScatterFigure } from "./scatter-figure";
import { ScatterStep } from "./scatter-step";
import { SortingCard, SortingStep } from "./sorting-step";

function Fields({ model: { mating, fit, sorting } }: { model: FitModel }): ReactNode {
  return mating && <FieldsFigure mating={mating} fit={fit} groups={sorting?.count} />;
}

function RequiredStep(props: FitStepProps): ReactNode {
  const { model } = props;
  return (
    <>
      <Paragraph hint text={text.requiredHint} />
      <RequiredFields {...props} />
      <Compliance model={model} />
      {model.requirement && <ScatterFigure model={model} />}
      <FoundFits {...props} />
    </>
  );
}

function ResultStep({ model }: FitStepProps): ReactNode {
  return (
    <>
      <Fields model={model} />
      {model.mating && <Extremes mating={model.mating} />}
      <ScatterFigure model={model} />
      <Probabilities model={model} />
      <Compliance model={model} />
      <SortingCard model={model} />
    </>
  );
}

const STEPS = [
  { key: "parts", title: text.steps.parts, View: PartsStep },
  { key: "scatter", title: fitSheetText.scatter, View: ScatterStep },
  { key: "required", title: text.steps.required, View: RequiredStep },
  { key: "sorting", title: text.steps.sorting, View: SortingStep },
  { key: "result", title: wizardText.result, View: ResultStep },
];

export const fitsWizard: Wizard<FitDraft, FitModel> = {
  kind: "fits",
  blank: BLANK,
  examples: EXAMPLES,
  steps: () => STEPS,
  read,
  calculation(model) {
    const task = taskOf(model);
    return task && fitCalculation(task);
  },
  figures: (model) => (
    <>
      <Fields model={model} />
      <ScatterFigure model={model} />
    </>
  ),
  restore,
};
