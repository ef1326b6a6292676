import type { ReactNode } from "react";
import { opposite } from "../../core/fits/fit";
import { liesWithin, MAX_GROUPS, sortingGroups } from "../../core/fits/selective";
import { limitsOf, type Limits } from "../../core/lengths";
import { fitText as text } from "../../locales/pane/fits";
import { both, type Phrase } from "../../locales/phrase";
import { fitSheetText, MEASURES, PARTS } from "../../locales/sheets/fits";
import { UNITS } from "../../locales/units";
import { CAPTIONS, GROUP_LENGTH } from "../../sheets/fits/captions";
import { FORMATS } from "../../sheets/formats";
import { DataTable } from "../controls/data-table";
import { Problem, RadioField, TextField } from "../controls/fields";
import { Paragraph } from "../controls/layout";
import { Notice } from "../controls/notice";
import { requiredClearance, type FitModel, type FitStepProps } from "./model";

const span = ({ min, max }: Limits): Phrase => both`${GROUP_LENGTH.show(min)}…${GROUP_LENGTH.show(max)}`;

export function SortingCard({ model: { mating, sorting, requirement } }: { model: FitModel }): ReactNode {
  if (!mating || !sorting) return null;
  const { count, isFewest, measure } = sorting;
  const groups = sortingGroups(limitsOf(mating.hole), limitsOf(mating.shaft), count);
  const joint = (clearance: Limits): Limits => (measure === "clearance" ? clearance : opposite(clearance));
  const isMet = requirement && groups.every(({ clearance }) => liesWithin(clearance, requiredClearance(requirement)));
  const verdict = isFewest ? text.fewestAre(count) : isMet ? fitSheetText.groupsMeet : fitSheetText.groupsFail;
  return (
    <>
      {requirement && <Notice tone={isMet ? "success" : "warning"} text={verdict} />}
      <DataTable
        caption={text.groupSizes}
        headers={[fitSheetText.group, PARTS.hole, PARTS.shaft]}
        rows={groups.map(({ hole, shaft }, index) => [index + 1, span(hole), span(shaft)])}
      />
      <DataTable
        caption={text.groupJoints}
        headers={[fitSheetText.group, both`${MEASURES[measure]}, ${UNITS.mm}`, fitSheetText.shareOfParts]}
        rows={groups.map(({ clearance, share }, index) => [
          index + 1,
          span(joint(clearance)),
          FORMATS.share.show(share),
        ])}
      />
      {groups.some(({ clearance }) => joint(clearance).min < 0) && (
        <Paragraph hint text={fitSheetText.otherSign[measure]} />
      )}
      <Paragraph hint text={fitSheetText.cardRemark} />
    </>
  );
}

export function SortingStep({ draft, model, bind }: FitStepProps): ReactNode {
  return (
    <>
      <RadioField {...bind("sorting")} label={text.sorting} options={text.sortingOptions} />
      {draft.sorting === "count" && (
        <TextField {...bind("groups")} {...CAPTIONS.groups} hint={text.groupsHint(MAX_GROUPS)} />
      )}
      <Problem name="fewest" />
      <SortingCard model={model} />
    </>
  );
}
