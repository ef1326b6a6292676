// The required clearance or interference, and the standard fits that meet it.
import type { ReactNode } from "react";
import { fitName, opposite } from "../../core/fits/fit";
import { findFits } from "../../core/fits/search";
import { attempt, Refusal } from "../../core/refusal";
import { fitText as text } from "../../locales/pane/fits";
import { cause } from "../../locales/problems";
import { fitSheetText, MEASURES } from "../../locales/sheets/fits";
import { UNITS } from "../../locales/units";
import { BASES } from "../../locales/words/fits";
import { CAPTIONS, EXACT_LENGTH } from "../../sheets/fits/captions";
import { isTwoSided } from "../../sheets/fits/task";
import { useLanguage } from "../context";
import { DataTable } from "../controls/data-table";
import { Problem, RadioField, SelectField, TextField } from "../controls/fields";
import { Columns } from "../controls/layout";
import { Notice } from "../controls/notice";
import { cellText } from "../controls/typed";
import { starred } from "./fit-picker";
import { requiredClearance, type FitStepProps } from "./model";
import { UnitWarning } from "./results";

export function RequiredFields({ model: { nominal, requirement }, bind }: FitStepProps): ReactNode {
  return (
    <>
      <RadioField {...bind("measure")} label={text.measure} options={MEASURES} />
      <Columns>
        <TextField {...bind("requiredMin")} label={text.atLeast} unit={UNITS.mm} />
        <TextField {...bind("requiredMax")} label={text.atMost} unit={UNITS.mm} />
      </Columns>
      <Problem name="required" />
      {requirement && <UnitWarning nominal={nominal} lengths={Object.values(requirement.limits)} />}
    </>
  );
}

function FoundList({ model: { nominal, requirement, basis, fit }, update }: FitStepProps): ReactNode {
  const language = useLanguage();
  if (nominal === undefined || !requirement || !basis || !isTwoSided(requirement)) return null;
  const found = attempt(() => findFits(nominal, requiredClearance(requirement), basis));
  if (found instanceof Refusal) return <Notice text={found.code === "noStandardFit" ? text.noneFound : cause(found)} />;
  const { measure } = requirement;
  const names = found.map((each) => fitName(each.fit));
  const rows = found.map((each) => {
    const { min, max } = measure === "clearance" ? each.clearance : opposite(each.clearance);
    return [starred(fitName(each.fit)), EXACT_LENGTH.show(min), EXACT_LENGTH.show(max)];
  });
  const current = fit ? fitName(fit) : "";
  return (
    <>
      <SelectField<string>
        name="takenFit"
        label={text.takeFit}
        hint={text.commonMark}
        options={names.map((name) => [name, starred(name)] as const)}
        value={current}
        onChange={(name) => update({ given: "fit", size: cellText(nominal, language), fit: name })}
      />
      <DataTable
        caption={fitSheetText.found}
        headers={[CAPTIONS.fit.label, fitSheetText.from(MEASURES[measure]), fitSheetText.to(MEASURES[measure])]}
        rows={rows}
        marked={names.indexOf(current)}
      />
    </>
  );
}

export function FoundFits(props: FitStepProps): ReactNode {
  return (
    <>
      <SelectField {...props.bind("basis")} {...CAPTIONS.basis} options={BASES} />
      <FoundList {...props} />
    </>
  );
}
