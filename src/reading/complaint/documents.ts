import { ACCUSED, weight, type Suspect } from "../accused/evidence.js";
import { readMentions } from "../accused/mentions.js";
import { standing, type Parties } from "../accused/parties.js";
import type { Contents } from "../documents/contents.js";
import { readSentences, type Reader, type Sentence } from "../language/sentences.js";
import { LinkFinder, type Link } from "../links/links.js";
import { filenameOf, openedParts } from "../mime/attachments.js";
import type { Message } from "../mime/mime.js";
import { readAccount, textAccount, type Account } from "./accounts.js";
import { isListed } from "./attached-lists.js";
import { readTables } from "./document-tables.js";
import { withoutMandate, withoutOwnSites } from "./letter-parts.js";

export interface Document extends Contents {
  filename: string;
}

/** What a document says, apart from any letter of authority in it. */
export interface DocumentAccount extends Account {
  filename: string;
}

export function documentsOf(message: Message): Document[] {
  return openedParts(message)
    .map((part, index) => ({ ...part.contents!, filename: filenameOf(part, index) }))
    .filter(({ text, recognized }) => text.trim() || recognized);
}

/** Of what they say, and of what a machine read in their pictures. */
export function documentAccounts(all: Document[], parties: Parties, { words, finder }: Reader) {
  // Each has a finder of its own, so that its names do not count towards the mail's limit.
  const read = (document: Document) =>
    documentAccount(document, parties, { words, finder: new LinkFinder(finder.zones) });
  const recognized = all.map((each) => ({ ...each, text: each.recognized ?? "" }));
  const [documents = [], pictures = []] = [all, recognized].map((each) =>
    each.filter(({ text }) => text.trim()).map(read),
  );
  return { documents, pictures };
}

function documentAccount(
  { filename, text, isPlain }: Document,
  parties: Parties,
  reader: Reader,
): DocumentAccount {
  if (isPlain)
    return { ...textAccount(text, /\.[ct]sv$/i.test(filename), parties, reader), filename };
  const letter = withoutOwnSites(withoutMandate(filename, text, reader.words), reader.words);
  const { listed, prose } = readTables(letter, reader);
  const sentences = readSentences(prose, reader);
  const account = readAccount([], sentences, parties, reader);
  const inList = [...listed, ...listedAmong(sentences)].map(({ name, text }): Suspect => ({
    name,
    links: new Set([text]),
    evidence: ["attached-list", ...standing(name, parties, reader.words)],
  }));
  // Beside a list, a name that the prose only mentions is the plaintiff's or the sender's.
  const isPlainly = ({ evidence }: Suspect) =>
    evidence.includes("called-offender") && weight(evidence) >= ACCUSED;
  const inProse = listed.length > 1 ? account.suspects.filter(isPlainly) : account.suspects;
  return { ...account, filename, suspects: [...inList, ...inProse] };
}

/** One name on a line of its own is a list only where the document has nothing else. */
function listedAmong(sentences: Sentence[]): Link[] {
  const mentions = readMentions(sentences).filter(isListed);
  const isBareList = sentences.filter(({ links }) => links.length === 0).length <= 1;
  return mentions.filter(({ listed }) => listed || isBareList).map(({ link }) => link);
}

/** "The other sites are in the attached list", but not "our letter of authority is attached". */
export function pointsToDocument(sentences: Sentence[], { words }: Reader): boolean {
  const { attachment, moreNames, mandate } = words.markers;
  return sentences.some(({ clauses, setting }) => {
    const said = clauses.map(({ text }) => text).join(" ");
    return (
      setting === "text" && attachment.isIn(said) && moreNames.isIn(said) && !mandate.isIn(said)
    );
  });
}
