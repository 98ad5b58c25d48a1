import { existsSync } from "node:fs";

export const SAMPLE_FOLDER = "sample-desk";
const SAMPLE_SETTINGS = `${SAMPLE_FOLDER}/docket.yaml`;

export interface Flags {
  config?: string;
  at?: string;
  json?: boolean;
  all?: boolean;
  orSample?: boolean;
  roles?: string;
  as?: string;
  to?: string;
  yes?: boolean;
  off?: boolean;
  release?: boolean;
  received?: string;
  by?: string;
  from?: string;
  email?: string;
  attach?: string[];
  policy?: string;
  html?: boolean;
  language?: string;
  out?: string;
  csv?: boolean;
  roundTrip?: boolean;
  wait?: string;
}

/** The file that the flag or DOCKET_CONFIG names, or else ./docket.yaml if there is one. */
export function namedSettings({ config }: Flags): string | undefined {
  const named = config ?? (process.env.DOCKET_CONFIG || undefined);
  return named ?? (existsSync("docket.yaml") ? "docket.yaml" : undefined);
}

export function settingsFile(flags: Flags): string {
  const named = namedSettings(flags);
  if (named) return named;
  if (!existsSync(SAMPLE_SETTINGS)) {
    throw new Error(
      "There is no docket.yaml here. Write one with `docket init`, name one with --config, " +
        "or try the sample registry with `docket serve --or-sample`.",
    );
  }
  console.error(
    `There is no docket.yaml here, so this is the sample registry (${SAMPLE_SETTINGS}).`,
  );
  return SAMPLE_SETTINGS;
}
