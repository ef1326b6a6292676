import { Fragment, type ReactNode } from "react";
import { asTravel, chainRatio, chainTotal, type Measure } from "../../core/kinematics/chain";
import { doubtsAbout, unconfirmedInChain } from "../../core/kinematics/doubts";
import { greatestError, probableError } from "../../core/kinematics/kinematic-error";
import { verdictOn, type Verdict } from "../../core/kinematics/verdict";
import { workingOf } from "../../core/kinematics/working";
import { atMost } from "../../core/lengths";
import { DOUBT_NOTES, kinematicsText as text } from "../../locales/pane/kinematics";
import { both, percent, type Phrase, type Wordable } from "../../locales/phrase";
import { kinematicsSheet as sheet, MEASURE_NAMES } from "../../locales/sheets/kinematics";
import { UNITS } from "../../locales/units";
import { ARCMINUTES, MICROMETRES } from "../../sheets/kinematics/captions";
import { DataTable } from "../controls/data-table";
import { Paragraph } from "../controls/layout";
import { Notice, type Tone } from "../controls/notice";
import { Bars } from "../figures/bars";
import type { StepProps } from "../wizard/wizard";
import { stageName, type Draft } from "./draft";
import type { Model, Solved } from "./model";
import { TrainFigure } from "./train-figure";

const TONES: Record<Verdict, Tone> = { within: "success", probably: "warning", exceeds: "error" };

interface Props {
  readonly solved: Solved;
  readonly measure: Measure;
}

export function Contributions({ solved: { chain, stages }, measure }: Props): ReactNode {
  if (stages.length < 2) return null;
  const bars = workingOf(chain, measure).map(({ contribution, share }, index) => ({
    label: stageName(stages[index], index),
    share,
    value: both`${ARCMINUTES.show(contribution)}′ (${percent(share)})`,
  }));
  return <Bars caption={text.shares[measure]} bars={bars} />;
}

function Totals({ solved: { chain, risk, allowed, allowedUnit }, measure }: Props): ReactNode {
  const [worst, probable] = [chainTotal(chain, measure), chainTotal(chain, measure, risk)];
  const travelPerMinute = asTravel(chain, 1);
  const row = (label: Phrase, unit: "arcminute" | "um", scale: number): Wordable[] => [
    both`${label}, ${UNITS[unit]}`,
    ...[worst, probable].map((total) => (unit === "um" ? MICROMETRES : ARCMINUTES).show(total * scale)),
  ];
  const rows = [
    row(sheet.atOutput, "arcminute", 1),
    ...(travelPerMinute ? [row(sheet.asTravel, "um", travelPerMinute)] : []),
    row(sheet.atInput, "arcminute", 1 / chainRatio(chain)),
  ];
  const limit = allowed[measure];
  const scale = allowedUnit === "um" ? (travelPerMinute ?? 1) : 1;
  const verdict = limit && verdictOn(worst * scale, probable * scale, limit);
  return (
    <>
      <DataTable
        caption={MEASURE_NAMES[measure]}
        headers={["", text.worst, text.atRisk(risk)]}
        rows={rows}
        marked={allowedUnit === "um" ? 1 : 0}
      />
      {verdict && (
        <Notice
          tone={TONES[verdict]}
          text={both`${sheet.verdict(measure)[verdict]} ${text.allowedValue}: ${limit}\u00a0${UNITS[allowedUnit]}.`}
        />
      )}
      {!atMost(probable, worst) && <Notice tone="warning" text={sheet.aboveWorstCase} />}
    </>
  );
}

function StagesAlone({ solved: { stages, risk } }: { solved: Solved }): ReactNode {
  const rows = stages.map((stage, index) => [
    stageName(stage, index),
    ...[greatestError(stage), probableError(stage, risk)].map(MICROMETRES.show),
  ]);
  return (
    <DataTable
      caption={text.stagesAlone}
      headers={["", text.worst, text.atRisk(risk)]}
      rows={rows}
      limit={rows.length}
    />
  );
}

function Notes({ solved: { stages, risk, measures } }: { solved: Solved }): ReactNode {
  const doubts = stages.map((stage) => doubtsAbout(stage, risk));
  return (
    <>
      {[...new Set(doubts.flat())].map((doubt) => {
        const numbers = doubts.flatMap((own, index) => (own.includes(doubt) ? [index + 1] : []));
        return <Notice key={doubt} tone="warning" text={text.ofStages(numbers, DOUBT_NOTES[doubt])} />;
      })}
      {unconfirmedInChain(stages, risk).length > 0 && <Paragraph hint text={sheet.checkThem} />}
      {risk === 1 && measures.includes("error") && <Notice text={text.amendedCoefficient} />}
    </>
  );
}

export function ResultStep({ model }: StepProps<Draft, Model>): ReactNode {
  const { solved } = model;
  if (!solved) return null;
  const alone = solved.measures.includes("error") && <StagesAlone solved={solved} />;
  const isSingle = solved.stages.length === 1;
  return (
    <>
      {isSingle && alone}
      {solved.measures.map((measure) => (
        <Fragment key={measure}>
          <Totals solved={solved} measure={measure} />
          <Contributions solved={solved} measure={measure} />
        </Fragment>
      ))}
      <Notes solved={solved} />
      {!isSingle && alone}
      <TrainFigure model={model} />
    </>
  );
}
