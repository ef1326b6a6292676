import { summarise } from "../core/chains/summary";
import { CHAIN_KEYS, chainArguments as help, chainFunctions as about } from "../locales/functions/chains";
import { itemOf, range, t } from "./arguments";
import { defineSummary, type Definition } from "./definition";
import { readTolerancedLinks } from "./input/links";

const links = range(help.links, readTolerancedLinks);

/** A housing 60 +0.19 deep that holds parts of 45 −0.16 and 12 −0.11. */
const STACK = [
  [60, 0.19, 0, 1],
  [45, 0, -0.16, -1],
  [12, 0, -0.11, -1],
];

export const CHAIN = defineSummary({
  id: "CHAIN",
  ...about.CHAIN,
  args: { links, item: itemOf(CHAIN_KEYS), t },
  keys: CHAIN_KEYS,
  // 60.19 − 44.84 − 11.89
  example: { args: [STACK, "max"], result: 3.46 },
  compute: (values) => summarise(values.links, values.t),
});

export const CHAINS_FUNCTIONS: readonly Definition[] = [CHAIN];
