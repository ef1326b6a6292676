import type { ReactNode } from "react";
import { atMost } from "../../core/lengths";
import { fittingText as text } from "../../locales/pane/fitting";
import { Bullets } from "../controls/layout";
import { Notice } from "../controls/notice";
import { overrunWarnings } from "./advice";
import type { FittingModel } from "./model";

/** What may still go wrong although condition (2.11) holds. */
export function Warnings({ model }: { model: FittingModel }): ReactNode {
  const { fitting, design, passDepth } = model;
  if (!fitting || !design) return null;
  return (
    <>
      {overrunWarnings(model, fitting).map(({ warning, remedies }) => (
        <Notice key={warning.en} tone="warning" text={warning}>
          <Bullets items={remedies} />
        </Notice>
      ))}
      {passDepth !== undefined && !atMost(design.zmax, 2 * passDepth) && (
        <Notice tone="warning" text={text.tooDeep(design.zmax, Math.ceil(design.zmax / passDepth - 1e-9), passDepth)} />
      )}
      {design.zmax === 0 && <Notice text={text.nothingToFit} />}
    </>
  );
}
