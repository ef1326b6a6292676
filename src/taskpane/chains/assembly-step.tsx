import type { ReactNode } from "react";
import { chainText as text } from "../../locales/pane/chains";
import { chainFindings as findings } from "../../locales/sheets/chains";
import { CAPTIONS } from "../../sheets/chains/captions";
import { CheckField, TextField } from "../controls/fields";
import { Details, Paragraph } from "../controls/layout";
import { Notice } from "../controls/notice";
import { keysOf } from "../../core/lists";
import { LinkChoice } from "../links/link-editor";
import { USUAL_SHOP } from "./draft";
import { Recommended } from "./findings";
import { FollowButton, Methods } from "./methods";
import { ShopGradeButton } from "./shop-grade-button";
import type { ChainStepProps } from "./wizard";

function BoughtParts({ draft: { bought, adjusting }, model: { typed = [] }, update }: ChainStepProps): ReactNode {
  const links = typed.filter(({ id }) => id !== adjusting);
  return (
    <Details title={text.boughtParts(links.filter(({ id }) => bought.includes(id)).length)}>
      <Paragraph hint text={text.boughtHint} />
      {links.map(({ id, name, nominal }) => (
        <CheckField
          key={id}
          name={`bought-${id}`}
          label={text.linkWithSize(name, nominal)}
          value={bought.includes(id)}
          onChange={(isOn) => update({ bought: isOn ? [...bought, id] : bought.filter((other) => other !== id) })}
        />
      ))}
    </Details>
  );
}

/** The recommendation, with the button that follows it. */
export function Recommendation(props: ChainStepProps): ReactNode {
  const { advice, job, shopGrade = 0 } = props.model;
  if (!advice) return null;
  return (
    <>
      <Recommended advice={advice}>
        {advice.recommended && <FollowButton {...props} method={advice.recommended.method} />}
      </Recommended>
      {job?.links.some(({ grade = shopGrade }) => grade < shopGrade) && (
        <Notice tone="warning" text={findings.fineGrade}>
          <ShopGradeButton {...props} />
        </Notice>
      )}
    </>
  );
}

export function AssemblyStep(props: ChainStepProps): ReactNode {
  const { draft, model, bind } = props;
  return (
    <>
      <TextField
        {...bind("batchSize")}
        {...CAPTIONS.batchSize}
        hint={model.advice ? undefined : text.batchHint}
        optional
      />
      {draft.task === "check" && (
        <LinkChoice {...bind("adjusting")} links={draft.links} label={text.adjusting} hint={text.compensatorHint} />
      )}
      {draft.task !== "allocate" && <BoughtParts {...props} />}
      <Details title={text.shop}>
        <Paragraph hint text={text.shopHint} />
        {keysOf(USUAL_SHOP).map((key) => (
          <TextField key={key} {...bind(key)} {...CAPTIONS[key]} placeholder={USUAL_SHOP[key]} />
        ))}
      </Details>
      {model.job?.production && <Paragraph hint text={text.assumed(model.job.production)} />}
      <Recommendation {...props} />
      <Methods {...props} />
    </>
  );
}
