import type { ReactNode } from "react";
import { atLeast, atMost } from "../../core/lengths";
import { nominalShift, THINNEST_SHIM } from "../../core/shims/pack";
import { shimHeadings, shimText as text } from "../../locales/sheets/shims";
import { CAPTIONS } from "../../sheets/shims/captions";
import type { ShimChain } from "../../sheets/shims/inputs";
import { Paragraph, Section } from "../controls/layout";
import { Results } from "../controls/results";
import { Stock } from "./batch-step";
import type { ShimStepProps } from "./model";
import { SchemeFigure } from "./scheme-figure";
import { Verdict } from "./verdict";

function Setting({
  chain: { ratio, signedMean, sumTol, closingMid },
  step,
}: {
  chain: ShimChain;
  step: number;
}): ReactNode {
  const isKnown = ratio !== undefined && signedMean !== undefined && closingMid !== undefined;
  const shift = isKnown ? nominalShift(ratio, signedMean, sumTol, closingMid, step) : undefined;
  const thickness = (ratio ?? 0) * (shift ?? 0);
  const hasSpacer = atLeast(thickness, THINNEST_SHIM);
  const advice =
    shift === undefined ? text.shiftUnknown : shift === 0 ? text.shiftNone : shift > 0 ? text.shiftUp : text.shiftDown;
  return (
    <Section title={shimHeadings.setting}>
      <Results
        lines={[
          { ...CAPTIONS.gauge, value: closingMid },
          { ...CAPTIONS.shift, value: shift },
          { ...CAPTIONS.spacer, value: hasSpacer ? thickness : undefined },
        ]}
      />
      {closingMid !== undefined && atMost(closingMid, 0) && <Paragraph text={text.noGauge} />}
      <Paragraph text={advice} />
      {hasSpacer && <Paragraph text={text.spacer} />}
    </Section>
  );
}

export function ResultStep({ model: { inputs, adopted } }: ShimStepProps): ReactNode {
  if (!inputs) return null;
  const { chain, task, batchSize, confidence } = inputs;
  if (!adopted) return <Verdict design={adopted} task={task} />;
  return (
    <>
      <Results
        lines={(["steps", "step", "kit", "risk"] as const).map((key) => ({ ...CAPTIONS[key], value: adopted[key] }))}
      />
      <Verdict design={adopted} task={task} />
      <SchemeFigure task={task} design={adopted} />
      <Setting chain={chain} step={adopted.step} />
      {batchSize && (
        <Section title={shimHeadings.batch}>
          <Stock steps={adopted.steps} batchSize={batchSize} confidence={confidence} />
        </Section>
      )}
    </>
  );
}
