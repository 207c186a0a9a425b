/** What a sample says that it logs. */
export interface Stated {
  line: number;
  items: string[];
  separator: string;
}

/** A code fence in a Markdown file or a doc comment. */
export interface Sample {
  file: string;
  line: number;
  inComment: boolean;
  /** The name of its own file. */
  name: string;
  /** Whether the fence gives that name, so that other samples can import it. */
  named: boolean;
  needsDom: boolean;
  code: string;
  stated: Stated | undefined;
}

export interface WrittenSample extends Sample {
  path: string;
}

export interface Problem {
  sample: Sample;
  line: number;
  message: string;
}

/** What the runner is sent for each sample. */
export interface Job {
  script: string;
  folder: string;
  api: string | undefined;
}

/** What the runner answers. */
export type Outcome = { logs: string[]; error?: undefined } | { logs?: undefined; error: string };
