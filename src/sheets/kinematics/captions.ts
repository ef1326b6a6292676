import type { Measure } from "../../core/kinematics/chain";
import type { WorkingKey } from "../../functions/kinematic-working";
import { fixed, type Phrase } from "../../locales/phrase";
import { parameterName } from "../../locales/sheets/kinematic-parameters";
import { kinematicsSheet as text } from "../../locales/sheets/kinematics";
import { UNITS } from "../../locales/units";
import { SYMBOLS } from "../../locales/words/kinematics";
import { decimals, FORMATS, type Format } from "../formats";

export const MICROMETRES = decimals(2);

/** A fine chain's figures are hundredths of a minute, so those below 1′ get a third decimal. */
export const ARCMINUTES: Format = {
  code: "[<1]0.000;0.00",
  show: (value) => decimals(value < 1 ? 3 : 2).show(value),
};

/** A ratio may be a few millionths. */
export const RATIO: Format = { code: "0.0######", show: (value) => (value < 1e-5 ? value : fixed(value, 0, 7)) };

export interface RowCaption {
  readonly label: Phrase;
  readonly symbol: string;
  readonly unit?: Phrase;
  readonly format: Format;
}

const { rows } = text;
const length = (label: Phrase, symbol: string): RowCaption => ({ label, symbol, unit: UNITS.um, format: MICROMETRES });
const angle = (label: Phrase, symbol: string): RowCaption => ({
  label,
  symbol,
  unit: UNITS.arcminute,
  format: ARCMINUTES,
});
const factor = (label: Phrase, symbol: string): RowCaption => ({ label, symbol, format: FORMATS.factor });

/** How the sheet and the report name each column of KINCHAIN. */
export const CAPTIONS = {
  ratio: { label: rows.ratio, symbol: "z1/z2", format: RATIO },
  xi: { label: rows.xi, symbol: "ξ", format: RATIO },
  d: { label: rows.d, symbol: "d", unit: UNITS.mm, format: decimals(1, 3) },
  angle: { label: rows.angle, symbol: "φ", unit: UNITS.degree, format: decimals(1) },
  Kphi: factor(rows.Kphi, "Kφ"),
  K: factor(parameterName("K"), "K"),
  Ks: factor(parameterName("Ks"), "Ks"),
  E1: length(parameterName("E1"), SYMBOLS.E1),
  E2: length(parameterName("E2"), SYMBOLS.E2),
  F_min: length(rows.F_min, "Fmin"),
  F_max: length(rows.F_max, "Fmax"),
  F_p: length(rows.F_p, "Fp"),
  kin_min: angle(rows.min, "δφmin"),
  kin_max: angle(rows.max, "δφmax"),
  kin_mid: angle(rows.middle, "Ev"),
  kin_range: angle(rows.range, "V"),
  kin_part: angle(rows.part, "ξ·δφmax"),
  kin_share: { label: rows.share, symbol: "", format: FORMATS.share },
  jt_min: length(rows.jt_min, "jt min"),
  jt_max: length(rows.jt_max, "jt max"),
  lost_min: angle(rows.min, "jφmin"),
  lost_max: angle(rows.max, "jφmax"),
  lost_mid: angle(rows.middle, "Evj"),
  lost_range: angle(rows.range, "Vj"),
  lost_part: angle(rows.part, "ξ·jφmax"),
  lost_share: { label: rows.share, symbol: "", format: FORMATS.share },
  unconfirmed: { label: text.unconfirmed, symbol: "", format: FORMATS.plain },
} satisfies Partial<Record<WorkingKey, RowCaption>>;

/** What tells the two measures apart: their keys in KINCHAIN and KINSUMMARY, symbols and formula numbers. */
export const OF_MEASURE = {
  error: {
    linear: "F",
    angular: "kin",
    atInput: "errorAtInput",
    travel: "errorTravel",
    symbol: "δφΣ",
    travelSymbol: "FΣ",
    t: "t1",
    formulas: { wheel: 22, screw: 24, middle: 26, range: 28, worst: 31, probable: 33 },
  },
  lostMotion: {
    linear: "jt",
    angular: "lost",
    atInput: "lostMotionAtInput",
    travel: "lostTravel",
    symbol: "jφΣ",
    travelSymbol: "jtΣ",
    t: "t2",
    formulas: { wheel: 23, screw: 25, middle: 27, range: 29, worst: 32, probable: 35 },
  },
} as const satisfies Record<Measure, unknown>;
