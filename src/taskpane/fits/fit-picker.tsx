import { useMemo, type ReactNode } from "react";
import { extremeClearance, fitName, kindOf, matingOf } from "../../core/fits/fit";
import { candidateFits } from "../../core/fits/search";
import { unlessRefused } from "../../core/refusal";
import { readFit } from "../../functions/input/sizes";
import { fitText as text } from "../../locales/pane/fits";
import { both, type Wordable } from "../../locales/phrase";
import { FIT_KINDS } from "../../locales/sheets/fits";
import { SelectField } from "../controls/fields";
import { COMMON_FITS } from "./common-fits";

const ALL_FITS = [...new Set([...COMMON_FITS, ...[...candidateFits("hole"), ...candidateFits("shaft")].map(fitName)])];

export function starred(name: string): string {
  return COMMON_FITS.includes(name) ? `${name} ★` : name;
}

/** The fits that exist at a size, each with its kind; the common ones alone until there is a size. */
function optionsAt(nominal: number | undefined): [string, Wordable][] {
  if (nominal === undefined) return COMMON_FITS.map((name) => [name, starred(name)]);
  return ALL_FITS.flatMap((name): [string, Wordable][] => {
    const mating = unlessRefused(() => matingOf(nominal, readFit(nominal, name)));
    return mating ? [[name, both`${starred(name)} — ${FIT_KINDS[kindOf(extremeClearance(mating))]}`]] : [];
  });
}

interface Props {
  readonly nominal: number | undefined;
  readonly value: string;
  onChange(name: string): void;
}

export function FitPicker({ nominal, value, onChange }: Props): ReactNode {
  const options = useMemo(() => optionsAt(nominal), [nominal]);
  return (
    <SelectField<string>
      name="pickedFit"
      label={text.pickFit}
      hint={text.commonMark}
      options={options}
      value={value}
      onChange={onChange}
    />
  );
}
