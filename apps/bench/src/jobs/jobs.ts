// What each file in `ways` is given, and has to do. The functions are the user's part, the same for every way.

export interface Row {
  id: number;
  customer: number;
  status: string;
  cents: number;
  note: string;
}

/** Reads JSON lines, keeps some, enriches eight at a time, and writes a line for each. */
export interface FileJob {
  input: string;
  output: string;
  keep(row: Row): boolean;
  enrich(row: Row): Promise<Row>;
  format(row: Row): string;
}

/** Saves every row, eight at a time, and those of one customer in turn. */
export interface KeyedJob {
  rows(): Iterable<Row>;
  save(row: Row): Promise<void>;
}

export interface Page {
  rows: Row[];
  next: string | null;
}

/** Follows the pages from `first`, and saves their rows in batches, four at a time and within a rate. */
export interface ImportJob {
  first: string;
  batchSize: number;
  rate: { count: number; ms: number };
  save(batch: readonly Row[]): Promise<void>;
}

export interface Way {
  file(job: FileJob): Promise<unknown>;
  keyed(job: KeyedJob): Promise<unknown>;
  import(job: ImportJob): Promise<unknown>;
}

export interface Inputs {
  /** Holds `input.jsonl`, and takes the output. */
  folder: string;
  /** The address of the first page. */
  api: string;
}

/** One run. `result` is what must be the same for every way. */
export interface Sample {
  ms: number;
  cpu: number;
  megabytes: number;
  result: string;
}
