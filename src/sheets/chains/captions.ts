import { mapValues } from "../../core/lists";
import { fixed, inEach } from "../../locales/phrase";
import { CHAIN_NAMES } from "../../locales/sheets/chains";
import { UNITS } from "../../locales/units";
import type { Caption } from "../blocks";
import { FORMATS, IN_MM, IN_PIECES, type Format } from "../formats";

type Name = keyof typeof CHAIN_NAMES;

/** A computed deviation, to a tenth of a micrometre: a root has no last digit. */
export const FOUND_DEVIATION: Format = {
  code: "+0.0###;-0.0###;0",
  show: (value) => FORMATS.deviation.show(Number(value.toFixed(4))),
};

/** Three figures of a few parts per billion, and no fractions of a large count. */
export const PPM: Format = {
  code: "[<10]0.000;0",
  show: (value) =>
    value > 0 && value < 0.001
      ? inEach((language) => `<\u00a0${fixed(0.001, 3)[language]}`)
      : fixed(value, 0, value < 10 ? 3 : 0),
};

const RISK = { format: FORMATS.risk };

/** How each quantity that is not a length is shown. */
const LOOKS: Partial<Record<Name, Partial<Caption>>> = {
  method: { wide: true },
  t: {},
  adjustingRow: {},
  below: RISK,
  above: RISK,
  total: RISK,
  ppm: { unit: UNITS.ppm, format: PPM },
  cpk: { format: FORMATS.factor },
  trials: IN_PIECES,
  sampled: RISK,
  stdError: RISK,
  batchSize: IN_PIECES,
  shopGrade: {},
  fullGrade: {},
  fullShift: { unit: UNITS.mm, format: FOUND_DEVIATION },
  partialRisk: RISK,
  groups: {},
  fitShare: { format: FORMATS.share },
  shims: IN_PIECES,
  shimRisk: RISK,
};

export const CAPTIONS: Readonly<Record<Name, Caption>> = mapValues(CHAIN_NAMES, (name, key) => ({
  ...name,
  ...(LOOKS[key] ?? IN_MM),
}));
