import { refuse } from "../core/refusal";
import { decode } from "./decode";
import type { Grid } from "./grid";
import { readText } from "./text";
import { readWorkbook } from "./xlsx";

const MAX_MEGABYTES = 30;

const ZIP = [0x50, 0x4b, 0x03, 0x04];
/** The compound file that holds an xls workbook, and also an xlsx with a password. */
const COMPOUND_FILE = [0xd0, 0xcf, 0x11, 0xe0];

/** The filled sheets of a file. Its content tells its kind, since names are often wrong. */
export async function readFile(file: File): Promise<Grid[]> {
  if (file.size > MAX_MEGABYTES * 2 ** 20) refuse("fileTooLarge", { megabytes: MAX_MEGABYTES });
  const bytes = new Uint8Array(await file.arrayBuffer());
  const startsWith = (signature: number[]): boolean => signature.every((byte, index) => bytes[index] === byte);
  if (startsWith(COMPOUND_FILE)) refuse("oldOrLockedWorkbook", {});
  const grids = startsWith(ZIP)
    ? await readWorkbook(bytes.buffer)
    : [{ name: file.name, row: 0, column: 0, table: await readText(decode(bytes)) }];
  const filled = grids.filter(({ table }) => table.length > 0);
  return filled.length > 0 ? filled : refuse("noValues", {});
}
