import { shimPane as text } from "../../locales/pane/shims";
import { shimCalculation } from "../../sheets/shims";
import type { Step, Wizard } from "../wizard/wizard";
import { BatchStep } from "./batch-step";
import { ChainStep } from "./chain-step";
import { DesignsStep } from "./designs-step";
import { BLANK_DRAFT, restoreDraft, type ShimDraft } from "./draft";
import { ErrorsStep } from "./errors-step";
import { EXAMPLES } from "./examples";
import { readModel, type ShimModel } from "./model";
import { ResultStep } from "./result-step";
import { RiskPlot } from "./risk-plot";
import { SchemeFigure } from "./scheme-figure";

const STEPS: readonly Step<ShimDraft, ShimModel>[] = [
  { key: "chain", title: text.steps.chain, View: ChainStep },
  { key: "errors", title: text.steps.errors, View: ErrorsStep },
  { key: "designs", title: text.steps.designs, View: DesignsStep },
  { key: "batch", title: text.steps.batch, View: BatchStep },
  { key: "result", title: text.steps.result, View: ResultStep },
];

export const shimWizard: Wizard<ShimDraft, ShimModel> = {
  kind: "shims",
  blank: BLANK_DRAFT,
  examples: EXAMPLES,
  steps: () => STEPS,
  read: readModel,
  calculation: ({ inputs, designs }) => inputs && designs && shimCalculation(inputs, designs),
  figures: ({ task, designs, adopted }) =>
    task &&
    designs && (
      <>
        <RiskPlot task={task} designs={designs} adopted={adopted} />
        {adopted && <SchemeFigure task={task} design={adopted} />}
      </>
    ),
  restore: restoreDraft,
};
