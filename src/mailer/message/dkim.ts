import DKIM from "nodemailer/lib/dkim";
import { inPieces } from "./pieces.js";

export interface DkimKey {
  domain: string;
  selector: string;
  privateKey: string;
}

/** DMARC needs the signer to be the From domain or its parent (RFC 7489 section 3.1.1). */
export function keyFor(keys: DkimKey[], from: string): DkimKey | undefined {
  return keys.find(({ domain }) => from.endsWith(`@${domain}`) || from.endsWith(`.${domain}`));
}

export async function signed(raw: Buffer, key: DkimKey | undefined): Promise<Buffer> {
  if (!key) return raw;
  const signer = new DKIM({
    domainName: key.domain,
    keySelector: key.selector,
    privateKey: key.privateKey,
  });
  return Buffer.concat((await signer.sign(inPieces(raw)).toArray()) as Buffer[]);
}
