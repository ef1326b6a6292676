import type { ReactNode } from "react";
import { chainText as text } from "../../locales/pane/chains";
import { wizardText } from "../../locales/pane/wizard";
import { chainCalculation } from "../../sheets/chains";
import { Notice } from "../controls/notice";
import type { StepProps, Wizard } from "../wizard/wizard";
import { AssemblyStep, Recommendation } from "./assembly-step";
import { ChainStep } from "./chain-step";
import { DistributionFigure } from "./distribution-figure";
import { BLANK, restoreChain, type ChainDraft } from "./draft";
import { EXAMPLES } from "./examples";
import { ClosingResults, FoundSizes, SharesFigure, Verdict } from "./findings";
import { LoopFigure } from "./loop-figure";
import { readChain, type ChainModel } from "./model";

export type ChainStepProps = StepProps<ChainDraft, ChainModel>;

function ClosingStep({ model: { job } }: ChainStepProps): ReactNode {
  if (!job) return <Notice text={text.chainFirst} />;
  return (
    <>
      <FoundSizes job={job} />
      <Verdict job={job} />
      <DistributionFigure job={job} />
      <ClosingResults job={job} />
      <SharesFigure job={job} />
    </>
  );
}

function ResultStep(props: ChainStepProps): ReactNode {
  const { job } = props.model;
  return (
    job && (
      <>
        <FoundSizes job={job} />
        <Verdict job={job} />
        <ClosingResults job={job} />
        <Recommendation {...props} />
      </>
    )
  );
}

const STEPS = [
  { key: "chain", title: text.chainStep, View: ChainStep },
  { key: "closing", title: text.closingStep, View: ClosingStep },
  { key: "assembly", title: text.assemblyStep, View: AssemblyStep },
  { key: "result", title: wizardText.result, View: ResultStep },
];

export const chainWizard: Wizard<ChainDraft, ChainModel> = {
  kind: "chains",
  blank: BLANK,
  examples: EXAMPLES,
  steps: () => STEPS,
  read: readChain,
  calculation: ({ job }) => job && chainCalculation(job),
  figures: ({ job }) =>
    job && (
      <>
        <LoopFigure job={job} />
        <DistributionFigure job={job} />
        <SharesFigure job={job} />
      </>
    ),
  restore: restoreChain,
};
