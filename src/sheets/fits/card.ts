// The sorting card of a selective assembly.
import { MAX_GROUPS } from "../../core/fits/selective";
import { GROUPCOUNT, GROUPS } from "../../functions/fits";
import type { Phrase } from "../../locales/phrase";
import { fitSheetText as text, MEASURES, PARTS } from "../../locales/sheets/fits";
import { atLeast, greatest, least, quotient } from "../arithmetic";
import type { TableColumn } from "../blocks";
import type { Calculation } from "../calculation";
import { call, type Expression } from "../expression";
import { FORMATS } from "../formats";
import { columnOf, isBlank, when } from "../logic";
import { math } from "../working";
import { CAPTIONS, GROUP_LENGTH } from "./captions";
import type { Range } from "./clearances";
import type { Parts } from "./parts";
import { rangeIn, type RequiredCells } from "./requirement";
import type { Sorting } from "./task";

/** Adds the card, and returns the range of clearance over all its groups. */
export function addCard(sheet: Calculation, sorting: Sorting, parts: Parts, required?: RequiredCells): Range {
  const { count, isFewest, measure } = sorting;
  sheet.heading("sorting", text.card);
  const given = sheet.input("groupsGiven", {
    ...(required ? CAPTIONS.groupsGiven : CAPTIONS.groups),
    value: isFewest ? "" : count,
  });
  if (required) sheet.note("blankGroups", text.blankIsFewest, "hint");
  const fewest = ({ min, max }: Range): Expression =>
    call(GROUPCOUNT, { ...parts.limits, minClearance: min, maxClearance: max });
  const groups = required
    ? sheet.result("groups", {
        ...CAPTIONS.groups,
        formula: when(isBlank(given), fewest(required.clearance), given),
        main: true,
      })
    : given;
  for (const part of ["hole", "shaft"] as const) {
    const whole = parts[`${part}Tolerance`];
    const key = `${part}GroupTolerance` as const;
    sheet.result(key, { ...CAPTIONS[key], formula: quotient(whole, groups), working: math`${whole}/${groups}` });
  }

  const rows = call(GROUPS, { ...parts.limits, groups });
  const range = (first: number): Range => ({ min: columnOf(rows, first), max: columnOf(rows, first + 1) });
  const [hole, shaft, clearance] = [range(1), range(3), range(5)];
  const joint = rangeIn(measure, clearance);
  const lengths = (header: Phrase, values: Expression): TableColumn => ({
    header,
    format: GROUP_LENGTH,
    spill: () => values,
  });
  sheet.table("card", {
    rows: count,
    spare: MAX_GROUPS - count,
    columns: {
      group: { header: text.group, numbering: true, each: (row) => when(atLeast(groups, row + 1), row + 1, "") },
      holeMin: lengths(text.from(PARTS.hole), hole.min),
      holeMax: lengths(text.to(PARTS.hole), hole.max),
      shaftMin: lengths(text.from(PARTS.shaft), shaft.min),
      shaftMax: lengths(text.to(PARTS.shaft), shaft.max),
      jointMin: lengths(text.from(MEASURES[measure]), joint.min),
      jointMax: lengths(text.to(MEASURES[measure]), joint.max),
      share: { header: text.shareOfParts, format: FORMATS.share, spill: () => columnOf(rows, 7) },
    },
  });
  sheet.note("cardRemark", when(atLeast(MAX_GROUPS, groups), text.cardRemark, text.cardOverflows(MAX_GROUPS)));
  sheet.note("cardSign", when(atLeast(least(joint.min), 0), "", text.otherSign[measure]));
  return { min: least(clearance.min), max: greatest(clearance.max) };
}
