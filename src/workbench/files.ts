import type { Spreadsheet } from "../hosts/univer/spreadsheet";
import type { Language, Phrase } from "../locales/phrase";
import { defaultNames, losses, questions, type Loss } from "../locales/workbench/page";
import { download } from "../taskpane/download";
import { blankWorkbook, type Session } from "./session";
import type { Form } from "./xlsx/write";

export interface Question {
  readonly text: Phrase;
  readonly items?: readonly Phrase[];
  /** The ways to go on. Without any, the question is a notice. */
  readonly answers: readonly Phrase[];
}

/** Resolves to the chosen answer, or to nothing if the user cancels. */
export type Ask = (question: Question) => Promise<Phrase | undefined>;

const XLSX_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

/** New, Open and Save. None of them drops anything without asking. */
export class Files {
  constructor(
    private readonly spreadsheet: Spreadsheet,
    private readonly session: Session,
    private readonly ask: Ask,
    private readonly language: Language,
  ) {}

  async create(): Promise<void> {
    if (!(await this.mayReplace())) return;
    await this.spreadsheet.replace(blankWorkbook(this.language));
    this.session.setUnsaved(false);
  }

  async open(file: File): Promise<void> {
    const { readXlsx, showXlsx } = await import("./xlsx/read");
    const name = file.name.replace(/\.xls[xm]$/i, "");
    const read = await readXlsx(await file.arrayBuffer(), name, this.spreadsheet).catch(() => undefined);
    if (!read) return void (await this.ask({ text: questions.unreadable(file.name), answers: [] }));
    if (!(await this.accepts(read.lost, questions.lostOnOpening, questions.openAnyway))) return;
    if (!(await this.mayReplace())) return;
    await showXlsx(read, this.spreadsheet);
    this.session.setUnsaved(false);
  }

  async save(form: Form = "live"): Promise<boolean> {
    const { writeXlsx } = await import("./xlsx/write");
    const { bytes, lost } = await writeXlsx(this.spreadsheet, form);
    if (!(await this.accepts(lost, questions.lostOnSaving, questions.saveAnyway))) return false;
    const name = this.spreadsheet.book.getName();
    download(bytes.slice(), XLSX_TYPE, `${form === "live" ? name : defaultNames.valuesCopy(name)[this.language]}.xlsx`);
    if (form === "live") this.session.setUnsaved(false);
    return true;
  }

  private async accepts(lost: readonly Loss[], text: Phrase, answer: Phrase): Promise<boolean> {
    if (lost.length === 0) return true;
    return (await this.ask({ text, items: lost.map((loss) => losses[loss]), answers: [answer] })) === answer;
  }

  private async mayReplace(): Promise<boolean> {
    if (!this.session.isUnsaved) return true;
    const { saveFirst, discard } = questions;
    const answer = await this.ask({
      text: questions.unsaved(this.spreadsheet.book.getName()),
      answers: [saveFirst, discard],
    });
    return answer === saveFirst ? this.save() : answer === discard;
  }
}
