// The five methods of assembly, each with its price and the way on to it.
import { Button } from "@fluentui/react-components";
import type { ReactNode } from "react";
import type { Advice, Production } from "../../core/chains/advice";
import type { AssemblyMethod } from "../../core/chains/assembly";
import { keysOf } from "../../core/lists";
import { chainText as text } from "../../locales/pane/chains";
import { both, type Phrase } from "../../locales/phrase";
import { ASSEMBLY_METHODS, SUITABILITY } from "../../locales/sheets/chains";
import { CAPTIONS } from "../../sheets/chains/captions";
import { useLanguage, useSay } from "../context";
import { Buttons, Paragraph, Section } from "../controls/layout";
import { Results, type ResultLine } from "../controls/results";
import { useOpen } from "../shell/navigation";
import { corrected, reallocated, toFitting, toShims, toSorting } from "./redraft";
import type { ChainStepProps } from "./wizard";

interface Standing {
  readonly suitability: keyof typeof SUITABILITY;
  readonly lines?: readonly ResultLine[];
  readonly remark?: Phrase | false;
}

function interchange(method: "full" | "partial", advice: Advice, { shopGrade }: Production): Standing {
  const { asDrawn, grade, shift } = advice[method];
  const lines = [
    { ...CAPTIONS.fullGrade, value: grade },
    { ...CAPTIONS.fullShift, value: asDrawn && shift !== 0 ? shift : undefined },
    { ...CAPTIONS.partialRisk, value: method === "partial" ? advice.partial.risk : undefined },
  ];
  if (asDrawn) return { suitability: "works", lines };
  if (grade === undefined) return { suitability: "fails", lines };
  return { suitability: "tighter", lines, remark: grade < shopGrade && text.finerThanShop };
}

function priced(isNeeded: boolean, lines: readonly ResultLine[], remark?: Phrase | false): Standing {
  return isNeeded ? { suitability: "works", lines, remark } : { suitability: "needless", remark: text.needless };
}

function standingOf(method: AssemblyMethod, advice: Advice, production: Production): Standing | undefined {
  const { selective, fitting, shims } = advice;
  switch (method) {
    case "full":
    case "partial":
      return interchange(method, advice, production);
    case "selective":
      return selective && priced(selective.groups > 1, [{ ...CAPTIONS.groups, value: selective.groups }]);
    case "fitting":
      return (
        fitting &&
        priced(fitting.allowance > 0, [
          { ...CAPTIONS.fitShare, value: fitting.share },
          { ...CAPTIONS.allowance, value: fitting.allowance },
        ])
      );
    case "shims":
      return (
        shims &&
        priced(
          shims.kit > 0,
          [
            { ...CAPTIONS.shims, value: shims.kit },
            { ...CAPTIONS.shimStep, value: shims.step },
            { ...CAPTIONS.shimRisk, value: shims.risk },
          ],
          shims.thin && text.thinShims,
        )
      );
  }
}

/** The button that carries the chain on to a method, if the method leaves anything to do. */
export function FollowButton({ method, ...props }: ChainStepProps & { method: AssemblyMethod }): ReactNode {
  const [say, language, open] = [useSay(), useLanguage(), useOpen()];
  const { draft, model, update } = props;
  const { typed, advice, job } = model;
  const production = job?.production;
  if (!typed || !advice || !production) return null;

  const wayOn = (): [label: Phrase, go: () => void] | undefined => {
    if (method === "full" || method === "partial") {
      const { asDrawn, grade, shift } = advice[method];
      const adding = method === "full" ? "worst" : "probable";
      if (asDrawn) {
        const isOff = shift !== 0 && draft.task === "check";
        return isOff ? [text.centreAction, () => update(corrected(draft, typed, shift, language))] : undefined;
      }
      // Opened anew, so that the tolerances that were typed can be brought back.
      const go = (): void => open("chains", { draft: reallocated(draft, typed, production, adding, language) });
      return grade === undefined ? undefined : [text.allocateAction, go];
    }
    const [label, { selective }] = [text.openActions[method], advice];
    if (method === "fitting") return [label, () => open("fitting", { draft: toFitting(production, language) })];
    if (method === "shims") return [label, () => open("shims", { draft: toShims(production, language) })];
    return selective && [label, () => open("fits", { draft: toSorting(selective, production, language) })];
  };
  const [label, go] = wayOn() ?? [];
  return (
    label && (
      <Buttons>
        <Button size="small" onClick={go}>
          {say(label)}
        </Button>
      </Buttons>
    )
  );
}

export function Methods(props: ChainStepProps): ReactNode {
  const { advice, job } = props.model;
  const production = job?.production;
  if (!advice || !production) return null;
  return keysOf(ASSEMBLY_METHODS).map((method) => {
    const { suitability = "fails", lines = [], remark } = standingOf(method, advice, production) ?? {};
    const note = suitability === "fails" ? text.obstacles[method] : remark;
    return (
      <Section key={method} title={both`${ASSEMBLY_METHODS[method]} ${SUITABILITY[suitability]}`}>
        {lines.some(({ value }) => value !== undefined) && <Results lines={lines} />}
        {note && <Paragraph hint text={note} />}
        {suitability !== "fails" && suitability !== "needless" && method !== advice.recommended?.method && (
          <FollowButton {...props} method={method} />
        )}
      </Section>
    );
  });
}
