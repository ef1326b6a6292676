import type { IWorkbookData } from "@univerjs/core";

export interface KeptWorkbook {
  readonly data: Partial<IWorkbookData>;
  readonly shownSheet: string;
  /** It has changes that no file has. */
  readonly isUnsaved: boolean;
}

export type Keeping = "kept" | "blocked" | "otherTab";

const TABLE = "workbench";

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });
}

/** Where the browser keeps the open workbook between visits. Local storage would hold only about 5 MB. */
export class Shelf {
  private database: IDBDatabase | undefined;
  /** Counts the writes, so that one tab never overwrites what another has kept. */
  private revision = 0;

  async take(): Promise<KeptWorkbook | undefined> {
    try {
      const opening = indexedDB.open("dopusk");
      opening.onupgradeneeded = () => opening.result.createObjectStore(TABLE);
      const database = await resultOf(opening);
      const table = database.transaction(TABLE).objectStore(TABLE);
      const [json, revision = 0] = await Promise.all([
        resultOf(table.get("workbook")),
        resultOf(table.get("revision")),
      ]);
      const kept = json === undefined ? undefined : (JSON.parse(json) as KeptWorkbook);
      this.database = database;
      this.revision = revision;
      return kept;
    } catch {
      return undefined;
    }
  }

  async put(workbook: KeptWorkbook): Promise<Keeping> {
    if (!this.database) return "blocked";
    try {
      const transaction = this.database.transaction(TABLE, "readwrite");
      const table = transaction.objectStore(TABLE);
      if (((await resultOf(table.get("revision"))) ?? 0) !== this.revision) return "otherTab";
      table.put(JSON.stringify(workbook), "workbook");
      table.put(this.revision + 1, "revision");
      await new Promise((resolve, reject) => Object.assign(transaction, { oncomplete: resolve, onabort: reject }));
      this.revision++;
      return "kept";
    } catch {
      return "blocked";
    }
  }
}
