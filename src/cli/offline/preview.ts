import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadOfflineSettings, policyOf } from "../../config/offline.js";
import {
  sampleNotices,
  sampleNoticesUnder,
  type SampleNotice,
} from "../../config/sample-notices.js";
import { recordFile } from "../../mailer/message/compose.js";
import { Templates, type Renderable, type Rendered } from "../../mailer/rendering/templates.js";
import { namedSettings, type Flags } from "../flags.js";
import { counted, print, printTable } from "../output/print.js";

const OUTSIDERS = ["complainant", "registrant", "registrar", "expert"] as const;

export async function preview([name]: string[], flags: Flags): Promise<void> {
  const settings = loadOfflineSettings(namedSettings(flags));
  const named = flags.policy ? policyOf(settings, flags.policy) : undefined;
  const notices = chosen(named ? sampleNoticesUnder(named) : sampleNotices(), name);
  const templates = await Templates.load(settings.templates);
  const rendered = notices.map((sample) => {
    const notice = adapted(sample, flags);
    return { ...notice, ...templates.render(notice, named ?? policyOf(settings, sample.policy)) };
  });

  if (flags.out) return writeFiles(rendered, flags.out);
  const [only] = name ? rendered : [];
  if (only) return console.log(flags.html ? only.html : asText(only));
  printTable([["NOTICE", "TO"], ...rendered.map(({ template, role }) => [template, role])]);
}

function chosen(samples: SampleNotice[], name?: string): SampleNotice[] {
  const found = samples.filter(({ template }) => !name || template === name);
  if (found.length > 0) return found;
  throw new Error(`There is no notice "${name}". \`docket preview\` lists them.`);
}

function adapted(notice: Renderable, { language, as }: Flags): Renderable {
  const role = OUTSIDERS.find((each) => each === as);
  if (as && !role) throw new Error(`--as must be one of: ${OUTSIDERS.join(", ")}.`);
  if (language && !["ru", "en"].includes(language)) throw new Error("--language must be ru or en.");
  return {
    ...notice,
    language: language ?? notice.language,
    role: role && notice.role !== "staff" ? role : notice.role,
  };
}

function asText({ subject, text }: Rendered): string {
  return `Subject: ${subject}\n\n${text}`;
}

async function writeFiles(notices: (Renderable & Rendered)[], folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true });
  for (const notice of notices) {
    writeFileSync(join(folder, `${notice.template}.html`), notice.html);
    writeFileSync(join(folder, `${notice.template}.txt`), asText(notice));
    for (const { content } of await recordFile(notice, new Date())) {
      writeFileSync(join(folder, `${notice.template}.pdf`), content);
    }
  }
  print(`Wrote ${counted(notices.length, "notice")} to ${folder}.`);
}
