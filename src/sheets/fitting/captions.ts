import { mapValues } from "../../core/lists";
import { FITTING_NAMES } from "../../locales/sheets/fitting";
import { UNITS } from "../../locales/units";
import type { Caption } from "../blocks";
import { FORMATS } from "../formats";

type Name = keyof typeof FITTING_NAMES;

const WORDS = { wide: true };
const COUNT = { unit: UNITS.pieces, format: FORMATS.count };
const SHARE = { format: FORMATS.share };

/** How each quantity that is not a length is shown. */
const LOOKS: Partial<Record<Name, Partial<Caption>>> = {
  compensator: WORDS,
  compensatorRatio: {},
  scheme: {},
  blankProcess: WORDS,
  fittingProcess: WORDS,
  grade: {},
  instrument: WORDS,
  t: { format: FORMATS.factor },
  share: SHARE,
  actualShare: SHARE,
  count: COUNT,
  asIs: COUNT,
  out: COUNT,
};

export const CAPTIONS: Readonly<Record<Name, Caption>> = mapValues(FITTING_NAMES, (name, key) => ({
  ...name,
  ...(LOOKS[key] ?? { unit: UNITS.mm, format: FORMATS.length }),
}));
